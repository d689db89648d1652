import type { AutomationPeer } from '../../../core/automation/automation-peer.ts';
import type { KeyRoutedEventArgs } from '../../../core/input/input-args.ts';
import { tabStops } from '../../../core/input/tab-order.ts';
import type { Init } from '../../../core/properties/init.ts';
import { ItemsControl } from '../../items/items-control.ts';
import { moveFocus, rowForKey } from '../menu-keys.ts';
import styles from './overflow-presenter.xaml';

/** The menu of a bar's further commands. */
export class CommandBarOverflowPresenter extends ItemsControl {
  static override readonly defaultStyles = styles;

  /** @internal */
  readonly takesScrollKeys = true;

  constructor(init?: Init<CommandBarOverflowPresenter>) {
    super();
    this.initialize(init);
  }

  override automationPeer(): AutomationPeer {
    return { role: 'menu', orientation: 'vertical' };
  }

  protected onKeyDown(args: KeyRoutedEventArgs): void {
    moveFocus(args, rowForKey(tabStops(this, null), args));
  }
}
