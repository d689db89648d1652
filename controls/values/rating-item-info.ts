import { DependencyObject } from '../../core/properties/dependency-object.ts';
import { pascalCase } from '../../core/properties/names.ts';
import type { UIElement } from '../../core/tree/ui-element.ts';

const fallbacks: Readonly<Record<string, readonly string[]>> = {
  Unset: ['unset'],
  Placeholder: ['placeholder'],
  PointerOverSet: ['pointerOver'],
  PointerOverPlaceholder: ['pointerOverPlaceholder', 'placeholder'],
  Disabled: ['disabled'],
};

/** What a RatingControl shows in place of stars. */
export abstract class RatingItemInfo extends DependencyObject {
  /**
   * One item for a state: `Set`, `Unset`, `Placeholder`, `PointerOverSet`, `PointerOverPlaceholder` or `Disabled`.
   * @internal
   */
  abstract createItem(state: string, size: number): UIElement;

  /** @internal The value of the state's property, such as `unsetGlyph`, or of the one that it falls back to. */
  protected pick<T>(state: string, kind: 'glyph' | 'image'): T {
    const prefixes = fallbacks[state] ?? [];
    const names = [...prefixes.map((prefix) => prefix + pascalCase(kind)), kind];
    return Reflect.get(this, names.find((name) => Reflect.get(this, name)) ?? kind) as T;
  }
}
