import { emptyRect } from '../../renderer/geometry.ts';
import { canExecute, type Command } from '../../core/binding/command.ts';
import { UIElement } from '../../core/tree/ui-element.ts';
import type { ButtonBase } from '../buttons/button-base.ts';
import type { Border } from '../content/border.ts';
import { ContentControl } from '../content/content-control.ts';
import { PopupLayer, type LayerOptions } from './popup-layer.ts';

/**
 * A control that may be written anywhere in a page, or in none, and shows above it. The root of its template is a
 * Border named `Container`, whose child is what floats.
 */
export abstract class FloatingControl extends ContentControl {
  /** @internal */
  protected layer: PopupLayer | null = null;
  #card: UIElement | null = null;
  /** Keeps a control that is in no tree in a window while it shows. */
  #mount: PopupLayer | null = null;

  /** What happens in it is no business of the element that it happens to be written in. */
  override get endsRoute(): boolean {
    return true;
  }

  /**
   * For one that is in no tree: the page of its `xamlRoot`, or the page among whose resources it was written.
   * @internal
   */
  protected get home(): UIElement | null {
    const page = this.xamlRoot?.content ?? this.nameScope?.root;
    return page instanceof UIElement ? page : null;
  }

  protected override onApplyTemplate(): void {
    const container = this.getTemplateChild<Border>('Container');
    this.#card = container?.child ?? null;
    if (container) container.child = null;
  }

  /** @internal `near` is the element that a control in no tree inherits from. */
  protected float(near: UIElement, options: Omit<LayerOptions, 'owner' | 'child'>): void {
    if (!this.surface) {
      this.#mount = new PopupLayer({ owner: near, child: this, place: () => emptyRect });
      this.#mount.open();
    }
    this.applyTemplate();
    if (!this.#card) {
      this.#unmount();
      throw new Error(`The template of ${this} needs a Border named Container, around what is to be shown.`);
    }
    this.layer = new PopupLayer({
      ...options,
      owner: this,
      child: this.#card,
      bubbles: true,
      onClosed: () => {
        this.layer = null;
        this.updateVisualStates(false);
        this.#unmount();
        options.onClosed?.();
      },
    });
    this.layer.open();
    this.updateVisualStates(false);
  }

  /** @internal Has a button of the template do something. */
  protected onPartClick(name: string, action: () => void): void {
    this.getTemplateChild<ButtonBase>(name)?.click.add(action);
  }

  /** @internal */
  protected run(command: Command | null, parameter: unknown): void {
    if (command && canExecute(command, parameter)) this.surface?.guard(() => command.execute(parameter));
  }

  #unmount(): void {
    const mount = this.#mount;
    this.#mount = null;
    mount?.close();
  }
}
