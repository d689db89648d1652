import { instanceOf } from '../../core/properties/basic-types.ts';
import { DependencyObject } from '../../core/properties/dependency-object.ts';
import type { Init } from '../../core/properties/init.ts';
import { membersOf } from '../../core/properties/members.ts';
import { Property, property } from '../../core/properties/property.ts';
import { brush, type Brush } from '../../core/styling/brush.ts';
import type { Surface } from '../../core/tree/surface.ts';
import { IconElement } from './icon-element.ts';

/** Describes an icon, and unlike an element can be shared. */
export abstract class IconSource extends DependencyObject {
  static readonly foregroundProperty = property(this, 'foreground', brush);

  /** Null takes the colour of the text around the icon. */
  declare foreground: Brush | null;

  /** A new element with the values that the source has now. An IconSourceElement also follows their changes. */
  abstract createIconElement(): IconElement;

  /** @internal Copies each of the source's values to the icon's property of the same name. */
  protected describe<Icon extends IconElement>(icon: Icon): Icon {
    for (const member of membersOf(this.constructor)) {
      const value = member instanceof Property ? this.getValue(member) : null;
      if (value !== null) Reflect.set(icon, member.name, value);
    }
    return icon;
  }
}

export const iconSourceType = instanceOf('IconSource', () => IconSource);

/** Shows an IconSource. */
export class IconSourceElement extends IconElement {
  static readonly iconSourceProperty = property(this, 'iconSource', iconSourceType, {
    changed: (element) => element.#rebuild(),
    contentChanged: (element) => element.#rebuild(),
  });
  static override readonly contentProperty = this.iconSourceProperty;

  declare iconSource: IconSource | null;

  constructor(init?: Init<IconSourceElement>) {
    super();
    this.initialize(init);
  }

  /** The source may have changed while nothing held it. */
  override onConnected(surface: Surface): void {
    super.onConnected(surface);
    this.#rebuild();
  }

  #rebuild(): void {
    if (this.surface) this.setVisualChild(this.iconSource?.createIconElement() ?? null);
  }
}
