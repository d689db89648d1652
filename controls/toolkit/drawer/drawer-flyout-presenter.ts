import type { Init } from '../../../core/properties/init.ts';
import type { Surface } from '../../../core/tree/surface.ts';
import { findAncestor } from '../../../core/tree/traversal.ts';
import { PopupLayer } from '../../overlays/popup-layer.ts';
import { gridLength, type GridLength } from '../../panels/grid-definitions.ts';
import { DrawerBase, drawerSetting } from './drawer-base.ts';
import styles from './drawer-flyout-presenter.xaml';

/** Makes a Flyout a drawer. `DrawerFlyoutPresenterStyle` and its four sided forms have one in their template. */
export class DrawerFlyoutPresenter extends DrawerBase {
  static override readonly defaultStyles = styles;
  static readonly drawerLengthProperty = drawerSetting(this, 'drawerLength', gridLength, {
    default: gridLength.convert('0.66*'),
  });

  /** `Auto`, a length, or a part of the window such as `0.5*`. */
  declare drawerLength: GridLength;

  constructor(init?: Init<DrawerFlyoutPresenter>) {
    super();
    this.initialize(init);
  }

  override onFirstLayout(): void {
    super.onFirstLayout();
    this.setOpen(true);
    const layer = findAncestor(this, PopupLayer);
    this.updateLayout();
    if (layer?.options.trapsFocus) layer.focusFirst();
  }

  override onDisconnected(surface: Surface): void {
    super.onDisconnected(surface);
    this.setOpen(false);
  }

  protected depthIn(room: number): number | 'Auto' {
    const { value, gridUnitType } = this.drawerLength;
    if (gridUnitType === 'Pixel') return value;
    return gridUnitType === 'Star' && room < Infinity ? room * value : 'Auto';
  }

  /** If a handler of the flyout's `closing` cancels, the drawer comes back. */
  protected override onShut(): void {
    if (this.surface) findAncestor(this, PopupLayer)?.options.onLightDismiss?.();
    if (this.surface) this.setOpen(true);
  }
}
