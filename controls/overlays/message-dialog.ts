import type { WindowReference } from '../../core/input/focus-manager.ts';
import { ControlText } from '../content/control-text.ts';
import { ContentDialog } from './content-dialog.ts';

/** A button of a MessageDialog. */
export interface UICommand {
  readonly label: string;
  invoked?(command: UICommand): unknown;
}

const buttons = ['Primary', 'Secondary', 'Close'] as const;

/** A message with up to three buttons, shown as a ContentDialog. */
export class MessageDialog {
  content: string;
  title: string;
  /** With none, it has one button that closes it. */
  readonly commands: UICommand[] = [];
  /** The command that Enter chooses. */
  defaultCommandIndex = 0;
  /** The command that Escape chooses. Without one, Escape gives null. */
  cancelCommandIndex = -1;

  constructor(content: string, title = '') {
    this.content = content;
    this.title = title;
  }

  /** `window` is any element of the window to show in. Resolves with the command that was chosen. */
  async showAsync(window: WindowReference): Promise<UICommand | null> {
    const commands = this.commands.length > 0 ? [...this.commands] : [{ label: '' }];
    if (commands.length > buttons.length) {
      throw new RangeError(
        `A MessageDialog has room for ${buttons.length} commands, and was given ${commands.length}.`,
      );
    }
    const dialog = new ContentDialog({
      title: this.title || null,
      content: this.content,
      primaryButtonText: this.commands[0]?.label ?? new ControlText('Close'),
      secondaryButtonText: commands[1]?.label,
      closeButtonText: commands[2]?.label,
      defaultButton: buttons[this.defaultCommandIndex],
    });
    let escaped = false;
    dialog.previewKeyDown.add((_, args) => (escaped = args.key === 'Escape'));
    const result = await dialog.showAsync(window);
    if (this.commands.length === 0) commands[0] = { label: dialog.primaryButtonText };
    const index = result === 'None' ? (escaped ? this.cancelCommandIndex : 2) : buttons.indexOf(result);
    const chosen: UICommand | null = commands[index] ?? null;
    chosen?.invoked?.(chosen);
    return chosen;
  }
}
