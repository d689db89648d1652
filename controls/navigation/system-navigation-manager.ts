import { TypedEvent } from '../../core/properties/event.ts';
import type { Surface } from '../../core/tree/surface.ts';
import type { UIElement } from '../../core/tree/ui-element.ts';

export interface BackRequestedEventArgs {
  /** Set it when the app went back. Handlers that were added earlier then do not run. */
  handled: boolean;
}

const managers = new WeakMap<Surface, SystemNavigationManager>();

/** A window's requests to go back: the browser's Back, Alt+Left, and the back key or button of a keyboard or a mouse. */
export class SystemNavigationManager {
  /** @internal */
  static readonly needsArguments = true;

  /** The handler that was added last is asked first, so that the innermost frame goes back. */
  readonly backRequested = new TypedEvent<SystemNavigationManager, BackRequestedEventArgs>();
  readonly #surface: Surface;
  #visibility: 'Visible' | 'Collapsed' = 'Collapsed';

  /** @internal */
  private constructor(surface: Surface) {
    this.#surface = surface;
    surface.root.keyDown.add((_, args) => {
      const { menu, control, shift } = args.modifiers;
      if (args.key === 'GoBack' || (args.key === 'Left' && menu && !control && !shift))
        args.handled = this.requestBack();
    });
    // A browser turns that mouse button into its own Back.
    if (surface.host.platform === 'browser') return;
    const onPressed = surface.root.pointerPressed;
    onPressed.add((_, args) => args.input.button === 'XButton1' && this.requestBack(), { handledEventsToo: true });
  }

  /** That of the window which shows an element. Ask once the element is loaded. */
  static getForView(element: UIElement): SystemNavigationManager {
    const { surface } = element;
    if (!surface) throw new Error(`${element} is in no window yet. Ask for its SystemNavigationManager in Loaded.`);
    if (!managers.has(surface)) managers.set(surface, new SystemNavigationManager(surface));
    return managers.get(surface)!;
  }

  /** While it is `Visible`, the browser's Back raises `backRequested` instead of leaving the page. */
  get appViewBackButtonVisibility(): 'Visible' | 'Collapsed' {
    return this.#visibility;
  }

  set appViewBackButtonVisibility(visibility: 'Visible' | 'Collapsed') {
    this.#visibility = visibility;
    this.#surface.host.catchBack?.(visibility === 'Visible' ? () => this.requestBack() : null);
  }

  /** Returns whether a handler took it. */
  requestBack(): boolean {
    const args = { handled: false };
    for (const handler of this.backRequested.handlers.toReversed()) {
      if (!args.handled) this.#surface.guard(() => handler(this as never, args as never));
    }
    return args.handled;
  }
}
