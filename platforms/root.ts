import { dataContextProperty } from '../core/binding/data-context.ts';
import type { TypeTable } from '../core/markup/app-types.ts';
import type { LoadOptions } from '../core/markup/build-context.ts';
import { XamlDocument, type Markup } from '../core/markup/xaml-document.ts';
import { DependencyObject } from '../core/properties/dependency-object.ts';
import type { Application } from '../core/tree/application.ts';
import { UIElement } from '../core/tree/ui-element.ts';

/** What a host shows: an element, or an imported `.xaml` file. */
export type Root = UIElement | Markup;

/** The options that `mount`, `openWindow` and `launch` share. */
export interface RootOptions {
  /** The root's `DataContext`. */
  readonly data?: unknown;
  /** The app's classes that the markup names. An imported `.xaml` file finds those that the app exports. */
  readonly types?: TypeTable;
  /** The default is `Application.current`. */
  readonly application?: Application | null;
}

/** Builds the root if it is markup, and gives it `data` as its `DataContext`. */
export function elementOf(root: Root, options: LoadOptions & RootOptions): UIElement {
  const markup = typeof root === 'function' && !(root.prototype instanceof UIElement) ? root() : null;
  const element = markup instanceof XamlDocument ? markup.load(options) : root;
  if (!(element instanceof UIElement)) {
    const kind = typeof element === 'function' ? `the class ${element.name}` : (element?.constructor.name ?? element);
    throw new TypeError(`The root must be an element or an imported .xaml file that holds one, not ${kind}.`);
  }
  if (element.visualParent) throw new Error(`${element} is already shown. An element can be in one place only.`);
  if (options.data !== undefined) element.setValue(dataContextProperty, options.data);
  return element;
}

/** Lets a host take `(root, options)` as well as `({ root, ...options })`. */
export function withOptions<Options extends { readonly root?: Root }>(
  first: Root | Options,
  more?: Omit<Options, 'root'>,
): Options {
  const isOptions = typeof first === 'object' && first !== null && !(first instanceof DependencyObject);
  return isOptions ? (first as Options) : ({ ...more, root: first } as Options);
}

/** The folder or the URL that `ms-appx:///` names in an element's window, if the window was given one. */
export function assetsOf(element: UIElement): string | undefined {
  if (!element.surface) throw new Error(`${element} is in no window yet. Ask for its platform in Loaded.`);
  return element.surface.host.assets;
}
