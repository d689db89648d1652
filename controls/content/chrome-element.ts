import type { DrawingContext } from '../../renderer/display-list.ts';
import { zeroSize, zeroThickness, type CornerRadius, type Size, type Thickness } from '../../renderer/geometry.ts';
import { arrange } from '../../core/layout/arrange.ts';
import { measure } from '../../core/layout/measure.ts';
import { share } from '../../core/properties/property.ts';
import type { Brush } from '../../core/styling/brush.ts';
import { FrameworkElement } from '../../core/tree/framework-element.ts';
import * as chrome from './chrome.ts';

/** An element with a background, a border and padding around its children. */
export abstract class ChromeElement extends FrameworkElement {
  static readonly backgroundProperty = share(this, chrome.backgroundProperty);
  static readonly backgroundSizingProperty = share(this, chrome.backgroundSizingProperty);
  static readonly borderBrushProperty = share(this, chrome.borderBrushProperty);
  static readonly borderThicknessProperty = share(this, chrome.borderThicknessProperty);
  static readonly cornerRadiusProperty = share(this, chrome.cornerRadiusProperty);
  static readonly paddingProperty = share(this, chrome.paddingProperty);

  declare background: Brush | null;
  declare backgroundSizing: chrome.BackgroundSizing;
  declare borderBrush: Brush | null;
  declare borderThickness: Thickness;
  declare cornerRadius: CornerRadius;
  declare padding: Thickness;

  override get clipRadius(): CornerRadius | null {
    return this.showsChrome ? chrome.chromeClipRadius(this) : null;
  }

  override hitTestSelf(x: number, y: number): boolean {
    return this.showsChrome && chrome.hitsChrome(this, x, y);
  }

  /** @internal False for a control, which leaves the showing to its template. */
  protected get showsChrome(): boolean {
    return true;
  }

  /** @internal The space between its edge and its content. */
  protected get chrome(): Thickness {
    return this.showsChrome ? chrome.chromeOf(this) : zeroThickness;
  }

  protected override measureOverride(available: Size): Size {
    const sides = this.chrome;
    const child = this.visualChildren[0];
    if (!child) return sides === zeroThickness ? zeroSize : chrome.aroundChrome(0, 0, sides);
    const inner = chrome.insideChrome(available, sides);
    measure(child, inner.width, inner.height);
    return chrome.aroundChrome(child.layoutNode.desiredWidth, child.layoutNode.desiredHeight, sides);
  }

  protected override arrangeOverride(final: Size): Size {
    const child = this.visualChildren[0];
    if (!child) return final;
    const inner = chrome.insideChrome(final, this.chrome);
    arrange(child, inner.x, inner.y, inner.width, inner.height);
    return final;
  }

  protected override drawOverride(context: DrawingContext): void {
    if (this.showsChrome) chrome.drawChrome(this, context);
  }
}
