import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import type { Box } from '../../core/layout/layout-node.ts';
import { boolean, integer, string } from '../../core/properties/basic-types.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import { Control } from '../content/control.ts';
import { showPart, writePart } from '../content/template-parts.ts';
import { imageSourceType } from '../images/file-images.ts';
import type { ImageSource } from '../images/image-source.ts';
import { controlText } from '../content/control-text.ts';
import styles from './person-picture.xaml';

const showing = { changed: (picture: PersonPicture) => picture['refresh']() };

/** The first letters of the first and the last word. Scripts that have no capitals have no initials. */
function initialsOf(name: string): string {
  const words = name.replace(/\s*[([{].*[)\]}]\s*$/, '').split(/\s+/);
  const letters = words.flatMap((word) => /^\P{L}*([\p{Lu}\p{Ll}]\p{M}*)/u.exec(word)?.[1] ?? []);
  return (letters.length > 1 ? letters[0] + letters.at(-1) : letters.join('')).toUpperCase();
}

/** A person's photo or initials in a circle. */
export class PersonPicture extends Control {
  static override readonly defaultStyles = styles;
  static readonly displayNameProperty = property(this, 'displayName', string, showing);
  static readonly profilePictureProperty = property(this, 'profilePicture', imageSourceType, showing);
  static readonly initialsProperty = property(this, 'initials', string, showing);
  static readonly isGroupProperty = property(this, 'isGroup', boolean, showing);
  static readonly badgeNumberProperty = property(this, 'badgeNumber', integer, showing);
  static readonly badgeGlyphProperty = property(this, 'badgeGlyph', string, showing);
  static readonly badgeTextProperty = property(this, 'badgeText', string);

  declare displayName: string;
  /** Shown in place of those of `displayName`. */
  declare initials: string;
  /** It covers the initials once it has loaded. */
  declare profilePicture: ImageSource | null;
  declare isGroup: boolean;
  /** Shown at the corner when it is above 0. */
  declare badgeNumber: number;
  /** An icon font's character, shown when there is no number. */
  declare badgeGlyph: string;
  /** What the badge means, for assistive technology. */
  declare badgeText: string;

  constructor(init?: Init<PersonPicture>) {
    super();
    this.initialize(init);
  }

  override automationPeer(): AutomationPeer {
    const who = this.isGroup
      ? controlText(this, 'Group')
      : this.displayName || this.initials || controlText(this, 'Person');
    const badge = `${this.badgeNumber > 0 ? this.badgeNumber : ''} ${this.badgeText}`.trim();
    return { role: 'img', name: badge ? `${who}, ${badge}` : who, leaf: true };
  }

  protected override onApplyTemplate(): void {
    this.refresh();
  }

  protected override visualStates(): readonly string[] {
    return [
      this.isGroup ? 'Group' : this.profilePicture ? 'Photo' : this.#shownInitials ? 'Initials' : 'NoPhotoOrInitials',
      this.badgeNumber > 0 || this.badgeGlyph ? 'BadgeWithoutImageSource' : 'NoBadge',
    ];
  }

  /** Setting the width or the height alone sizes the whole circle. */
  protected override resolveBox(): Box {
    const box = super.resolveBox();
    const side = Math.min(box.maxWidth, box.maxHeight);
    return side < Infinity ? { ...box, minWidth: side, maxWidth: side, minHeight: side, maxHeight: side } : box;
  }

  get #shownInitials(): string {
    return this.initials || initialsOf(this.displayName);
  }

  private refresh(): void {
    const { badgeNumber } = this;
    writePart(this, 'InitialsTextBlock', this.#shownInitials);
    writePart(this, 'BadgeNumberTextBlock', badgeNumber > 99 ? '99+' : badgeNumber > 0 ? String(badgeNumber) : '');
    showPart(this, 'BadgeGlyphIcon', badgeNumber <= 0 && this.badgeGlyph !== '');
    this.updateVisualStates();
  }
}
