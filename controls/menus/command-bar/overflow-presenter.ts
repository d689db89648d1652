import type { AutomationPeer } from '../../../core/automation/automation-peer.ts';
import type { KeyRoutedEventArgs } from '../../../core/input/input-args.ts';
import { tabStops } from '../../../core/input/tab-order.ts';
import type { Init } from '../../../core/properties/init.ts';
import type { UIElement } from '../../../core/tree/ui-element.ts';
import { arrowAcrossLines, stepThrough } from '../../buttons/arrow-keys.ts';
import { ItemsControl } from '../../items/items-control.ts';
import styles from './overflow-presenter.xaml';

/** Moves the focus through the controls inside `scope`, for an arrow key's `step` or for Home and End. */
export function moveFocusIn(scope: UIElement, args: KeyRoutedEventArgs, step: number): void {
  const next = stepThrough(tabStops(scope, null), args.originalSource, args, step);
  if (next) args.handled = next.focus('Keyboard');
}

/** The menu of a bar's further commands. */
export class CommandBarOverflowPresenter extends ItemsControl {
  static override readonly defaultStyles = styles;

  constructor(init?: Init<CommandBarOverflowPresenter>) {
    super();
    this.initialize(init);
  }

  override automationPeer(): AutomationPeer {
    return { role: 'menu', orientation: 'vertical' };
  }

  protected onKeyDown(args: KeyRoutedEventArgs): void {
    moveFocusIn(this, args, arrowAcrossLines(args));
  }
}
