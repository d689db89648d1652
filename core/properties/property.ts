import type { DependencyObject } from './dependency-object.ts';
import { declareMember } from './members.ts';
import { pascalCase } from './names.ts';
import type { Class, ValueType } from './value-type.ts';

/**
 * What a change makes stale. `box` is `measure` for the sizing properties, and neither implies `render`.
 * `text` reaches the elements that lay text out, through `invalidateText`.
 */
export type Effect =
  'box' | 'text' | 'measure' | 'arrange' | 'render' | 'compose' | 'parent-measure' | 'parent-arrange';

export interface PropertyOptions<Target, T> {
  default?: T;
  affects?: Effect | readonly Effect[];
  /** Descendants without a value of their own take the nearest ancestor's. */
  inherits?: boolean;
  /** Runs after the effective value has changed, whatever changed it. */
  changed?(target: Target, value: T, oldValue: T): void;
  /** @internal Runs on a descendant whose own value hides an inherited value that has changed. */
  hiddenChanged?(target: Target): void;
  /** Runs when something inside the value has changed, such as a colour of its brush. */
  contentChanged?(target: Target): void;
  /** Makes each instance's own value on first read. */
  create?(target: Target): T;
  /** The type of a collection's items. Setting such a property replaces the items. */
  items?: ValueType<unknown>;
  /** Only the class sets it, through `setValue`. */
  readOnly?: boolean;
  /** Makes it read-only and computed. The class calls `notifyChanged` when the result changes. */
  read?(target: Target): T;
  /** The value is only referred to: it takes no data context from the target, and its changes are not followed. */
  reference?: boolean;
  /** @internal Keeps a binding or a resource reference as it is, to apply elsewhere. */
  keepsSources?: boolean;
  /** @internal A binding hands over a feed or a signal itself, not its value. */
  keepsHolders?: boolean;
  /** A two-way binding writes on losing focus, unless it asks for `PropertyChanged`. */
  commitsOnLostFocus?: boolean;
  /** Diagnostics and tree dumps leave its value out. */
  isSecret?: boolean;
  /** @internal In the built-in templates its markup is built on first read. */
  deferred?: boolean;
  /** Where XAML's name is not the TypeScript name with a capital. */
  xamlName?: string;
}

/** Spread under each declaration's own, so that all options have one shape and the hot paths read them fast. */
const noOptions = Object.fromEntries(
  `default affects inherits changed hiddenChanged contentChanged create items readOnly read reference keepsSources
  keepsHolders commitsOnLostFocus deferred xamlName itemsChanged check split keepsSpaces`
    .split(/\s+/)
    .map((name) => [name, undefined]),
);

let propertyCount = 0;

/** One declaration gives the accessor, the XAML member, the default, inheritance and what it invalidates. */
export class Property<T = unknown> {
  readonly owner: Class;
  readonly name: string;
  readonly xamlName: string;
  readonly type: ValueType<T>;
  readonly defaultValue: T;
  readonly attached: boolean;
  readonly inherits: boolean;
  /** @internal */
  readonly affects: readonly Effect[];
  /** @internal */
  readonly options: PropertyOptions<DependencyObject, T>;
  /** @internal Its bit in an object's mask of stored properties. Several properties share a bit. */
  readonly bit = 1 << (propertyCount++ % 30);

  constructor(owner: Class, name: string, type: ValueType<T>, options: PropertyOptions<never, T>, attached: boolean) {
    this.owner = owner;
    this.name = name;
    this.xamlName = options.xamlName ?? pascalCase(name);
    this.type = type;
    this.defaultValue = 'default' in options ? (options.default as T) : type.initial;
    this.attached = attached;
    this.inherits = options.inherits ?? false;
    this.affects = [options.affects ?? []].flat();
    this.options = { ...noOptions, ...options } as PropertyOptions<DependencyObject, T>;
  }

  get isReadOnly(): boolean {
    return this.options.readOnly === true || this.options.read !== undefined;
  }

  /** @internal */
  equal(a: T, b: T): boolean {
    return Object.is(a, b) || (typeof a === 'object' && (this.type.equals?.(a, b) ?? false));
  }

  toString(): string {
    return `${this.owner.name}.${this.xamlName}`;
  }
}

/** Gives a class a property that is declared elsewhere, so that both inherit and bind as one. */
export function share<T>(owner: Class<DependencyObject>, shared: Property<T>): Property<T> {
  declareMember(owner, shared);
  Object.defineProperty(owner.prototype, shared.name, {
    configurable: true,
    get(this: DependencyObject): T {
      return this.getValue(shared);
    },
    set(this: DependencyObject, value: T): void {
      if (shared.isReadOnly) throw new TypeError(`${shared} is read-only.`);
      this.setValue(shared, value);
    },
  });
  return shared;
}

/** Declares a property of a class. Pair it with a `declare` field, which types the accessor. */
export function property<Target extends DependencyObject, T>(
  owner: Class<Target>,
  name: string,
  type: ValueType<T>,
  options: PropertyOptions<Target, NoInfer<T>> = {},
): Property<T> {
  return share(owner, new Property(owner, name, type, options, false));
}

/** Declares a property that any object can carry, written `Owner.Name` in XAML. */
export function attachedProperty<T>(
  owner: Class,
  name: string,
  type: ValueType<T>,
  options: PropertyOptions<DependencyObject, NoInfer<T>> = {},
): Property<T> {
  const attached = new Property(owner, name, type, options, true);
  declareMember(owner, attached, true);
  return attached;
}
