import { canExecute, commandType, type Command } from '../../core/binding/command.ts';
import { KeyboardAccelerator } from '../../core/input/keyboard-accelerator.ts';
import type { VirtualKey } from '../../core/input/virtual-key.ts';
import { enumeration, instanceOf, string } from '../../core/properties/basic-types.ts';
import { DependencyObject } from '../../core/properties/dependency-object.ts';
import { event } from '../../core/properties/event-declaration.ts';
import { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import { findMember } from '../../core/properties/members.ts';
import { collectionProperty, type OwnedCollection } from '../../core/properties/owned-collection.ts';
import { Property, property } from '../../core/properties/property.ts';
import { Precedence, unset } from '../../core/properties/value-store.ts';
import type { UIElement } from '../../core/tree/ui-element.ts';
import { SymbolIconSource } from '../icons/glyph-icon-sources.ts';
import { IconSourceElement, iconSourceType, type IconSource } from '../icons/icon-source.ts';
import type { SymbolName } from '../icons/symbol.ts';
import { ToolTipService } from '../overlays/tool-tip-service.ts';
import { ControlText } from '../content/control-text.ts';

export interface CanExecuteRequestedEventArgs {
  readonly parameter: unknown;
  canExecute: boolean;
}

/** A command that brings its own label, icon, tool tip and keys to the buttons and menu items that run it. */
export class XamlUICommand extends DependencyObject implements Command {
  static readonly labelProperty = property(this, 'label', string);
  static readonly descriptionProperty = property(this, 'description', string);
  static readonly iconSourceProperty = property(this, 'iconSource', iconSourceType);
  static readonly keyboardAcceleratorsProperty = collectionProperty(
    this,
    'keyboardAccelerators',
    instanceOf('KeyboardAccelerator', () => KeyboardAccelerator),
  );
  static readonly commandProperty = property(this, 'command', commandType, {
    reference: true,
    changed: (command) => command.notifyCanExecuteChanged(),
  });
  static readonly executeRequestedEvent = event<{ readonly parameter: unknown }>(this, 'executeRequested');
  static readonly canExecuteRequestedEvent = event<CanExecuteRequestedEventArgs>(this, 'canExecuteRequested');

  declare label: string;
  /** Shown as a tool tip. */
  declare description: string;
  declare iconSource: IconSource | null;
  declare readonly keyboardAccelerators: OwnedCollection<KeyboardAccelerator>;
  /** Runs after the handlers of `executeRequested`. */
  declare command: Command | null;
  declare readonly executeRequested: TypedEvent<this, { readonly parameter: unknown }>;
  declare readonly canExecuteRequested: TypedEvent<this, CanExecuteRequestedEventArgs>;

  readonly canExecuteChanged = new TypedEvent<unknown, undefined>();

  constructor(init?: Init<XamlUICommand>) {
    super();
    this.initialize(init);
  }

  canExecute(parameter?: unknown): boolean {
    const args = { parameter, canExecute: true };
    this.raiseEvent(XamlUICommand.canExecuteRequestedEvent, args);
    return args.canExecute && (!this.command || canExecute(this.command, parameter));
  }

  execute(parameter?: unknown): unknown {
    this.raiseEvent(XamlUICommand.executeRequestedEvent, { parameter });
    return this.command?.execute(parameter);
  }

  notifyCanExecuteChanged(): void {
    this.canExecuteChanged.raise(this, undefined);
  }

  /**
   * Gives a control what it has not been given itself. Only one in a window is followed, so none is kept alive.
   * @internal
   */
  adorn(control: UIElement, live: boolean): () => void {
    const member = (...names: string[]): unknown =>
      names.map((name) => findMember(control.constructor, name)).find(Boolean);
    const lend = (target: unknown, source: Property, convert = (value: unknown): unknown => value): (() => void) => {
      if (!(target instanceof Property)) return () => {};
      const pass = (): void =>
        control.assignValue(target, this.getValue(source) ? convert(this.getValue(source)) : unset, Precedence.theme);
      const stop = live ? this.watchProperty(source, pass) : null;
      pass();
      return () => {
        stop?.();
        control.assignValue(target, unset, Precedence.theme);
      };
    };
    const own = control.keyboardAccelerators;
    const keys = own.length > 0 ? [] : this.keyboardAccelerators.all;
    own.addRange(keys);
    const undo = [
      lend(member('label', 'text', 'content'), XamlUICommand.labelProperty, () => this.lentLabel),
      lend(
        member('icon'),
        XamlUICommand.iconSourceProperty,
        (source) => new IconSourceElement({ iconSource: source as IconSource }),
      ),
      lend(ToolTipService.toolTipProperty, XamlUICommand.descriptionProperty),
      ...keys.map((key) => () => void own.remove(key)),
      live ? this.command?.canExecuteChanged?.add(() => this.notifyCanExecuteChanged()) : null,
    ];
    return () => undo.forEach((each) => each?.());
  }

  /** @internal */
  protected get lentLabel(): string | ControlText {
    return this.label;
  }
}

/** Each kind's symbol, and its key. All but Delete go with Control. */
const kinds = {
  None: [],
  Cut: ['Cut', 'X'],
  Copy: ['Copy', 'C'],
  Paste: ['Paste', 'V'],
  SelectAll: ['SelectAll', 'A'],
  Delete: ['Delete', 'Delete'],
  Share: ['Share'],
  Save: ['Save', 'S'],
  Open: ['OpenFile', 'O'],
  Close: ['Cancel', 'W'],
  Pause: ['Pause'],
  Play: ['Play'],
  Stop: ['Stop'],
  Forward: ['Forward'],
  Backward: ['Back'],
  Undo: ['Undo', 'Z'],
  Redo: ['Redo', 'Y'],
} as const satisfies Record<string, readonly [SymbolName?, VirtualKey?]>;

export type StandardUICommandKind = keyof typeof kinds;
const kind = enumeration('StandardUICommandKind', Object.keys(kinds) as StandardUICommandKind[]);

/** A XamlUICommand with the usual label, icon and keys of its kind. */
export class StandardUICommand extends XamlUICommand {
  static readonly kindProperty = property(this, 'kind', kind, { changed: (command) => command.#takeOnKind() });

  declare kind: StandardUICommandKind;

  #usualKey: KeyboardAccelerator | null = null;

  constructor(init?: StandardUICommandKind | Init<StandardUICommand>) {
    super();
    this.initialize(typeof init === 'string' ? ({ kind: init } as Init<StandardUICommand>) : init);
  }

  /** The usual label is looked up by each control, because a command is often in no window. */
  protected override get lentLabel(): string | ControlText {
    const isUsual = this.precedenceOf(XamlUICommand.labelProperty) === Precedence.defaultStyle;
    return (isUsual && this.#usualLabel) || this.label;
  }

  get #usualLabel(): ControlText | null {
    return this.kind === 'None' ? null : new ControlText(this.kind);
  }

  #takeOnKind(): void {
    const [symbol, key]: readonly [SymbolName?, VirtualKey?] = kinds[this.kind];
    this.assignValue(XamlUICommand.labelProperty, this.#usualLabel ?? unset, Precedence.defaultStyle);
    this.storeValue(
      XamlUICommand.iconSourceProperty,
      Precedence.defaultStyle,
      symbol ? new SymbolIconSource({ symbol }) : unset,
    );
    if (this.#usualKey) this.keyboardAccelerators.remove(this.#usualKey);
    this.#usualKey = key ? new KeyboardAccelerator({ key, modifiers: key === 'Delete' ? [] : ['Control'] }) : null;
    if (this.#usualKey) this.keyboardAccelerators.add(this.#usualKey);
  }
}
