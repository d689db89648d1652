import { boolean, enumeration, flags, type ValueOf } from '../properties/basic-types.ts';
import { disconnect } from '../properties/context.ts';
import { DependencyObject } from '../properties/dependency-object.ts';
import { event } from '../properties/event-declaration.ts';
import type { TypedEvent } from '../properties/event.ts';
import type { Init } from '../properties/init.ts';
import { itemsOf } from '../properties/owned-collection.ts';
import { property } from '../properties/property.ts';
import type { Surface } from '../tree/surface.ts';
import { isWithin, routeFrom } from '../tree/traversal.ts';
import type { UIElement } from '../tree/ui-element.ts';
import { GestureElement } from './gesture-element.ts';
import type { KeyRoutedEventArgs } from './input-args.ts';
import { referredElement } from './input-element.ts';
import { inputFeatures, type InputFeature } from './input-feature.ts';
import type { KeyModifiers } from './raw-input.ts';
import { invokeDefaultAction, shortcutTargets } from './shortcut-targets.ts';
import { virtualKeys, type VirtualKey } from './virtual-key.ts';

const virtualKey = enumeration('VirtualKey', virtualKeys);
const modifierKeys = flags('VirtualKeyModifiers', ['Control', 'Menu', 'Shift', 'Windows']);
export type VirtualKeyModifiers = ValueOf<typeof modifierKeys>;

export interface KeyboardAcceleratorInvokedEventArgs {
  readonly element: UIElement;
  readonly keyboardAccelerator: KeyboardAccelerator;
  /** Keeps the element from being invoked, and other accelerators from running. */
  handled: boolean;
}

/** Any other key needs no search of the tree. */
const keysInUse = new Set<VirtualKey>();

/** A key combination that invokes its element, wherever the focus is. On Apple's keyboards Command counts as Control. */
export class KeyboardAccelerator extends DependencyObject {
  static readonly keyProperty = property(this, 'key', virtualKey, { changed: (_, key) => keysInUse.add(key) });
  static readonly modifiersProperty = property(this, 'modifiers', modifierKeys);
  static readonly isEnabledProperty = property(this, 'isEnabled', boolean, { default: true });
  static readonly scopeOwnerProperty = property(this, 'scopeOwner', referredElement, { reference: true });
  static readonly invokedEvent = event<KeyboardAcceleratorInvokedEventArgs>(this, 'invoked');

  declare key: VirtualKey;
  declare modifiers: VirtualKeyModifiers;
  declare isEnabled: boolean;
  /** It works only while the focus is within this element. */
  declare scopeOwner: UIElement | null;
  declare readonly invoked: TypedEvent<this, KeyboardAcceleratorInvokedEventArgs>;

  constructor(init?: Init<KeyboardAccelerator>) {
    super();
    inputFeatures.add(Accelerators);
    this.initialize(init);
  }

  /** @internal As `aria-keyshortcuts` writes it: `Control+Shift+S`. */
  get chord(): string {
    const names = { Control: 'Control', Menu: 'Alt', Shift: 'Shift', Windows: 'Meta' };
    const held = Object.entries(names).filter(([flag]) => this.modifiers.includes(flag as keyof typeof names));
    return [...held.map(([, name]) => name), this.key.replace(/^Number(?=\d)/, '')].join('+');
  }

  /** @internal */
  matches(key: VirtualKey, { control, menu, shift, windows }: KeyModifiers): boolean {
    const held = { Control: control, Menu: menu, Shift: shift, Windows: windows };
    const fits = Object.entries(held).every(
      ([flag, down]) => down === this.modifiers.includes(flag as keyof typeof held),
    );
    return this.isEnabled && key === this.key && fits;
  }
}

interface MenuOwner {
  readonly flyout?: MenuOwner | null;
  readonly contextFlyout?: MenuOwner | null;
  readonly items?: Iterable<unknown>;
  /** The commands of a bar's closed menu, which are in the tree but collapsed. */
  readonly shelvedCommands?: readonly UIElement[];
}

function closedItems(menu: MenuOwner | null | undefined): UIElement[] {
  const items = [...(menu?.items ?? [])].filter((item) => item instanceof GestureElement) as UIElement[];
  const closed = items.filter((item) => !item.surface && item.visibility === 'Visible');
  return closed.flatMap((item) => [item, ...(item.acceptsInput ? closedItems(item as MenuOwner) : [])]);
}

/** An element, and the items of its closed menus, which are in no tree but whose accelerators work. */
function withMenuItems(element: UIElement): UIElement[] {
  const { flyout, contextFlyout, shelvedCommands = [] } = element as MenuOwner;
  const isMenu = 'items' in element && element.automationPeer()?.hasPopup === 'menu';
  const menus = [flyout, contextFlyout, isMenu ? (element as MenuOwner) : null];
  return [element, ...menus.flatMap(closedItems), ...shelvedCommands.flatMap(withMenuItems)];
}

/** The item of a closed menu joins the window meanwhile, so that its bindings give it its command. */
function invoke(element: UIElement, owner: UIElement, accelerators: readonly KeyboardAccelerator[]): boolean {
  const { parent, surface } = element;
  if (!surface) element.connectTo(owner);
  try {
    return accelerators.some((keyboardAccelerator) => {
      if (!element.acceptsInput) return false;
      const args = { element, keyboardAccelerator, handled: false };
      keyboardAccelerator.raiseEvent(KeyboardAccelerator.invokedEvent, args);
      return args.handled || invokeDefaultAction(element);
    });
  } finally {
    if (!surface && element.parent === owner) {
      disconnect(element);
      element.parent = parent;
    }
  }
}

class Accelerators implements InputFeature {
  readonly #surface: Surface;

  constructor(surface: Surface) {
    this.#surface = surface;
  }

  /** Those on the way up from the focus come first. */
  onUnhandledKey({ key, modifiers, originalSource }: KeyRoutedEventArgs): boolean {
    if (!keysInUse.has(key)) return false;
    const { control, menu, windows } = modifiers;
    const types =
      !control && !menu && !windows && /^(.|Number.*|Space|Add|Subtract|Multiply|Divide|Decimal)$/.test(key);
    if (types && originalSource.automationPeer()?.role === 'textbox') return false;
    const asControl =
      this.#surface.host.appleKeys && windows ? { ...modifiers, control: true, windows: false } : modifiers;
    const fitting = (element: UIElement): KeyboardAccelerator[] =>
      itemsOf(element, GestureElement.keyboardAcceleratorsProperty).filter(
        (each) =>
          (each.matches(key, modifiers) || each.matches(key, asControl)) &&
          (!each.scopeOwner || isWithin(originalSource, each.scopeOwner)),
      );
    const fits = (element: UIElement): boolean => fitting(element).length > 0;
    const owners = shortcutTargets(this.#surface, (element) => withMenuItems(element).some(fits));
    const near = routeFrom(originalSource).filter((element) => owners.includes(element));
    return [...new Set([...near, ...owners])].some((owner) =>
      withMenuItems(owner).some((element) => fits(element) && invoke(element, owner, fitting(element))),
    );
  }
}
