import type { AutomationPeer } from '../../../core/automation/automation-peer.ts';
import { ContentPresenter } from '../../content/content-presenter.ts';
import { StackPanel } from '../../panels/stack-panel.ts';
import { TextBlock } from '../../text/text-block.ts';

/** A row of tabs, as assistive technology knows it. */
export class TabListPanel extends StackPanel {
  override automationPeer(): AutomationPeer | null {
    if (this.visualChildren.length === 0) return null;
    return { role: 'tablist', orientation: this.orientation === 'Vertical' ? 'vertical' : 'horizontal' };
  }
}

/** Shows the content of the selected tab. */
export class TabContentPresenter extends ContentPresenter {
  override automationPeer(): AutomationPeer | null {
    return this.content === null ? null : { role: 'tabpanel' };
  }
}

/** Shows a tab's header. Text that does not fit ends in an ellipsis. */
export class TabHeaderPresenter extends ContentPresenter {
  /** @internal */
  protected override createLabel(): TextBlock {
    return new TextBlock({ textTrimming: 'CharacterEllipsis' });
  }
}
