import { batch, signal, untracked } from '@preact/signals-core';
import type { Command } from '../binding/command.ts';
import { asError } from '../thrown.ts';

export interface CommandOptions<Parameter> {
  /** A further condition. Signals and feeds that it reads keep it live. */
  readonly canExecute?: (parameter: Parameter) => boolean;
  /** Takes a failure, which `execute` otherwise rejects with. */
  readonly onError?: (error: Error) => void;
}

/** A command that is disabled while it runs. Runs with different parameters, as from the rows of a list, may overlap. */
export class AsyncCommand<Parameter = void> implements Command {
  readonly #run: (parameter: Parameter, signal: AbortSignal) => unknown;
  readonly #options: CommandOptions<Parameter>;
  readonly #running = signal<ReadonlyMap<unknown, AbortController>>(new Map());
  readonly #error = signal<Error | undefined>(undefined);

  constructor(run: (parameter: Parameter, signal: AbortSignal) => unknown, options: CommandOptions<Parameter> = {}) {
    this.#run = run;
    this.#options = options;
  }

  get isExecuting(): boolean {
    return this.#running.value.size > 0;
  }

  /** The last run's failure, until the next run begins. */
  get error(): Error | undefined {
    return this.#error.value;
  }

  canExecute(parameter: Parameter): boolean {
    return !this.#running.value.has(parameter ?? null) && (this.#options.canExecute?.(parameter) ?? true);
  }

  /** Does nothing when the command cannot execute. */
  async execute(parameter: Parameter): Promise<void> {
    if (!untracked(() => this.canExecute(parameter))) return;
    // A control without a CommandParameter passes null, and code passes nothing.
    const key = parameter ?? null;
    const controller = new AbortController();
    batch(() => {
      this.#error.value = undefined;
      this.#running.value = new Map(this.#running.peek()).set(key, controller);
    });
    try {
      await untracked(() => this.#run(parameter, controller.signal));
    } catch (thrown) {
      const error = asError(thrown);
      if (controller.signal.aborted && error.name === 'AbortError') return;
      this.#error.value = error;
      if (!this.#options.onError) throw error;
      this.#options.onError(error);
    } finally {
      this.#running.value = new Map([...this.#running.peek()].filter(([other]) => !Object.is(other, key)));
    }
  }

  /** Aborts the signal of each run. The command stays disabled until the run has ended. */
  cancel(): void {
    for (const controller of this.#running.peek().values()) controller.abort();
  }
}

/** Makes a model's async method a command: `readonly save = command(async () => { … })`. */
export function command<Parameter = void>(
  run: (parameter: Parameter, signal: AbortSignal) => unknown,
  options?: CommandOptions<Parameter>,
): AsyncCommand<Parameter> {
  return new AsyncCommand(run, options);
}
