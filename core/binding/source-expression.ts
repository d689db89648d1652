import { effect, untracked } from '@preact/signals-core';
import { diagnostic, limits, XamlError, type Place } from '../markup/diagnostic.ts';
import { Expression } from '../properties/expression.ts';
import { PathFault, type Watch } from './path-walk.ts';

let nesting = 0;

/** An expression that follows the signals and the declared properties that it reads. */
export abstract class SourceExpression extends Expression {
  #stops: (() => void)[] | null = null;
  #stopEffect: (() => void) | null = null;

  /** @internal */
  protected abstract get place(): Place | null;

  /** @internal Names the binding at the start of a message. */
  protected abstract describe(): string;

  /** @internal Works the value out. Signals are followed by being read, and declared properties through `watch`. */
  protected abstract read(watch: Watch | undefined): unknown;

  /** @internal What the target gets when `read` fails. */
  protected abstract get fallback(): unknown;

  /** @internal */
  protected evaluate(follow: boolean): void {
    this.release();
    if (!follow || !this.target.surface) return untracked(() => this.#update(undefined));
    const watch: Watch = (object, property) => {
      (this.#stops ??= []).push(object.watchProperty(property, () => this.#stops && this.evaluate(true)));
    };
    const stop = effect(() => {
      this.#stopWatching();
      this.#update(watch);
    });
    // Supplying the value may have evaluated this again, or removed the target.
    if (this.#stopEffect || !this.target.surface) stop();
    else this.#stopEffect = stop;
  }

  override release(): void {
    this.#stopEffect?.();
    this.#stopEffect = null;
    this.#stopWatching();
  }

  /** @internal */
  protected report(message: string): void {
    this.target.surface?.report(diagnostic('binding', `${this.describe()}: ${message}`, this.place));
  }

  /** @internal A wrong path is a diagnostic. Anything else is the app's own exception, which waits for a window. */
  protected fail(error: unknown): void {
    if (error instanceof PathFault) this.report(error.message);
    else if (!this.target.surface && error instanceof XamlError) throw error;
    else this.target.whenConnected((surface) => surface.reportError(error));
  }

  #stopWatching(): void {
    const stops = this.#stops;
    this.#stops = null;
    if (stops) for (const stop of stops) stop();
  }

  #update(watch: Watch | undefined): void {
    let value: unknown;
    try {
      if (nesting > limits.treeDepth) {
        const message = `${this.describe()} keeps changing its own source, or ends a chain of over ${limits.treeDepth} bindings.`;
        throw new XamlError(diagnostic('limit', message, this.place));
      }
      value = this.read(watch);
    } catch (error) {
      untracked(() => this.fail(error));
      if (error instanceof XamlError) return;
      value = this.fallback;
    }
    nesting++;
    untracked(() => {
      try {
        const fault = this.supply(value);
        if (fault) this.report(fault.message);
        if (fault) this.supply(this.fallback);
      } catch (error) {
        this.fail(error);
      } finally {
        nesting--;
      }
    });
  }
}
