// Runs each fenced `xml` example of the manual. One may hold several elements, or a dictionary's entries.
import { expect, onTestFinished, test } from 'vitest';
import { Application } from 'skaml';
import { matchGolden } from 'skaml/testing';
import { show } from '../scenes.ts';
import { examples, root } from './manual.ts';

// A .resw file is XML, but no markup.
const markup = examples.filter(({ language, text }) => language === 'xml' && !/^\s*<(root|data)\b/.test(text));

const prefixes = `xmlns:local="using:Sample" xmlns:utu="using:Uno.Toolkit.UI" xmlns:toolkit="using:Uno.UI.Toolkit"
  xmlns:mvux="using:Uno.Extensions.Reactive.UI" xmlns:uen="using:Uno.Extensions.Navigation.UI"`;

function pageAround(text) {
  const start = text.replace(/<!--.*?-->/gs, '').trim();
  const isEntry = /^<(Style|ResourceDictionary)\b|^<[^>]*x:Key=/.test(start);
  const keyed = text.replace(/<Application\b/, '<Application x:Key="App"');
  const inner = isEntry || keyed !== text ? `<StackPanel.Resources>${keyed}</StackPanel.Resources>` : text;
  return `<StackPanel ${prefixes}>${inner}</StackPanel>`;
}

/** An example has none of its app's code, data and files. */
const needsItsApp = ({ code, message }) =>
  /^(missing-|binding)/.test(code) || (code === 'unknown-type' && message.includes(' in using:'));

test.each(markup)('the example at $place runs', async ({ text }) => {
  onTestFinished(() => void (Application.current = null));

  const app = await show(pageAround(text), { preview: true, size: [400, 300] });

  expect(app.diagnostics.filter((fault) => !needsItsApp(fault))).toEqual([]);
});

test.each(markup.filter(({ picture }) => picture))(
  'the example at $place draws $picture',
  async ({ text, picture }) => {
    const app = await show(text, { preview: true, size: [400, 150], data: { count: 0 } });

    await matchGolden(app.pixels(), new URL(picture, root));
  },
);
