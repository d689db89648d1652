import { expect, onTestFinished, test } from 'vitest';
import { loadXaml, Page } from 'skaml';
import { launch } from 'skaml/testing';
import { parseDocument } from '../../../controls/load-xaml.ts';
import { namespaces } from '../../built-package.ts';

test('an imported .xaml file is launched as it is mounted, with its options after it', async () => {
  const markup = () => parseDocument(`<TextBlock ${namespaces} Text="{Binding}" />`);

  const app = await launch(markup, { data: 'Hello', size: [100, 40] });
  onTestFinished(() => app.dispose());

  expect(app.texts()).toEqual(['Hello']);
});

test('a page can name its handlers OnLoaded and OnSizeChanged, as WinUI pages do', async () => {
  const senders = [];
  class Sample extends Page {
    onLoaded(sender) {
      senders.push(sender);
    }

    onSizeChanged(sender) {
      senders.push(sender);
    }
  }
  const page = new Sample();
  loadXaml(`<Page ${namespaces} Loaded="OnLoaded" SizeChanged="OnSizeChanged" />`, { component: page });

  const app = await launch(page, { size: [100, 40] });
  onTestFinished(() => app.dispose());

  expect(page.isLoaded).toBe(true);
  expect(senders.map((sender) => sender === page)).toEqual([true, true]);
});

test("a WinUI app's MainWindow.xaml shows its content", async () => {
  const app = await launch({ xaml: `<Window ${namespaces}><TextBlock Text="Hello" /></Window>`, size: [100, 40] });
  onTestFinished(() => app.dispose());

  expect([app.texts(), app.diagnostics]).toEqual([['Hello'], []]);
});
