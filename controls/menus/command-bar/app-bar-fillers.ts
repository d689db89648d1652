import type { AutomationPeer } from '../../../core/automation/automation-peer.ts';
import type { Init } from '../../../core/properties/init.ts';
import { share } from '../../../core/properties/property.ts';
import { ContentControl } from '../../content/content-control.ts';
import { Control } from '../../content/control.ts';
import containerStyles from './app-bar-element-container.xaml';
import styles from './app-bar-separator.xaml';
import * as bar from './bar-element.ts';

/** A line between groups of commands. */
export class AppBarSeparator extends Control {
  static override readonly defaultStyles = styles;
  static readonly isCompactProperty = share(this, bar.isCompactProperty);
  static readonly isInOverflowProperty = share(this, bar.isInOverflowProperty);
  static readonly dynamicOverflowOrderProperty = share(this, bar.dynamicOverflowOrderProperty);

  declare isCompact: boolean;
  declare readonly isInOverflow: boolean;
  declare dynamicOverflowOrder: number;

  constructor(init?: Init<AppBarSeparator>) {
    super();
    this.initialize(init);
  }

  override automationPeer(): AutomationPeer {
    return { role: 'separator' };
  }

  protected override visualStates(): readonly string[] {
    return [this.isInOverflow ? 'Overflow' : bar.viewOf(this) === 'FullSize' ? 'FullSize' : 'Compact'];
  }
}

/** Lets any element stand among a bar's commands. */
export class AppBarElementContainer extends ContentControl {
  static override readonly defaultStyles = containerStyles;
  static readonly isInOverflowProperty = share(this, bar.isInOverflowProperty);
  static readonly dynamicOverflowOrderProperty = share(this, bar.dynamicOverflowOrderProperty);

  declare readonly isInOverflow: boolean;
  declare dynamicOverflowOrder: number;

  constructor(init?: Init<AppBarElementContainer>) {
    super();
    this.initialize(init);
  }

  protected override visualStates(): readonly string[] {
    return [this.isInOverflow ? 'Overflow' : 'NonOverflow'];
  }
}
