import type { Thickness } from '../../renderer/geometry.ts';
import { boolean, positive } from '../../core/properties/basic-types.ts';
import { thickness } from '../../core/properties/geometry-types.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import { ContentControl } from '../content/content-control.ts';
import { restating } from '../content/template-parts.ts';
import { ScrollViewer } from '../scrolling/scroll-viewer.ts';
import styles from './zoom-content-control.xaml';

/** Content to pan and zoom, by pinch or by Control and the wheel. Its parts are a `ScrollViewer` and the `Canvas` in it. */
export class ZoomContentControl extends ContentControl {
  static override readonly defaultStyles = styles;
  static readonly zoomLevelProperty = property(this, 'zoomLevel', positive, {
    default: 1,
    changed: (control) => control.#applyZoom(),
  });
  static readonly minZoomLevelProperty = property(this, 'minZoomLevel', positive, { default: 0.1 });
  static readonly maxZoomLevelProperty = property(this, 'maxZoomLevel', positive, { default: 10 });
  static readonly isZoomAllowedProperty = property(this, 'isZoomAllowed', boolean, { ...restating, default: true });
  static readonly isPanAllowedProperty = property(this, 'isPanAllowed', boolean, { ...restating, default: true });
  static readonly additionalMarginProperty = property(this, 'additionalMargin', thickness);
  static readonly autoFitToCanvasProperty = property(this, 'autoFitToCanvas', boolean, {
    changed: (control) => control.#refit(),
  });

  declare zoomLevel: number;
  declare minZoomLevel: number;
  declare maxZoomLevel: number;
  /** For the user. Code can always zoom. */
  declare isZoomAllowed: boolean;
  declare isPanAllowed: boolean;
  /** Room around the content, which zooms with it. */
  declare additionalMargin: Thickness;
  /** Fits the content again whenever it or the control changes size. */
  declare autoFitToCanvas: boolean;

  #viewer: ScrollViewer | null = null;

  constructor(init?: Init<ZoomContentControl>) {
    super();
    this.initialize(init);
  }

  /** Zooms so that all of the content shows. */
  fitToCanvas(): void {
    const content = this.getTemplateChild('Canvas')?.desiredSize;
    const room = this.#viewer?.renderSize;
    const level = content && room ? Math.min(room.width / content.width, room.height / content.height) : 0;
    if (level > 0 && level < Infinity) this.setCurrentValue(ZoomContentControl.zoomLevelProperty, level);
  }

  centerContent(): void {
    this.updateLayout();
    const viewer = this.#viewer;
    viewer?.changeView(viewer.scrollableWidth / 2, viewer.scrollableHeight / 2, null, true);
  }

  /** Back to the content's own size, in the middle. */
  resetViewport(): void {
    this.setCurrentValue(ZoomContentControl.zoomLevelProperty, 1);
    this.centerContent();
  }

  override onFirstLayout(): void {
    super.onFirstLayout();
    this.#applyZoom();
    this.#refit();
  }

  protected override onApplyTemplate(): void {
    const viewer = (this.#viewer = this.getTemplateChild<ScrollViewer>('ScrollViewer'));
    viewer?.watchProperty(ScrollViewer.zoomFactorProperty, () => this.isLoaded && this.#report(viewer));
    for (const part of [viewer, this.getTemplateChild('Canvas')]) part?.sizeChanged.add(() => this.#refit());
  }

  protected override visualStates(): readonly string[] {
    return [this.isZoomAllowed ? 'ZoomAllowed' : 'ZoomLocked', this.isPanAllowed ? 'PanAllowed' : 'PanLocked'];
  }

  #refit(): void {
    if (this.autoFitToCanvas && this.isLoaded) this.fitToCanvas();
  }

  #applyZoom(): void {
    const viewer = this.#viewer;
    if (!viewer || !this.isLoaded || viewer.zoomFactor === this.zoomLevel) return;
    viewer.zoomTo(this.zoomLevel);
    this.#report(viewer);
  }

  #report({ zoomFactor }: ScrollViewer): void {
    if (zoomFactor !== this.zoomLevel) this.setCurrentValue(ZoomContentControl.zoomLevelProperty, zoomFactor);
  }
}
