import { elementOf, withOptions, type Root } from '../root.ts';
import { View, type ViewOptions } from './view.ts';

export interface MountOptions extends ViewOptions {
  /** An element, or an imported `.xaml` file. */
  readonly root: Root;
}

/** Shows a page on a canvas or inside any other element, until the view is unmounted. In `body` it fills the tab. */
export function mount(target: HTMLElement, root: Root | MountOptions, more?: Omit<MountOptions, 'root'>): View {
  if (target?.nodeType !== 1) throw new TypeError(`mount needs a canvas or another HTML element, not ${target}.`);
  const options = withOptions(root, more);
  return new View(target, elementOf(options.root, options), options);
}
