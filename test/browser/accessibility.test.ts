import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { signIn } from '../core/automation/sign-in.ts';
import { describeWithChromium } from '../prerequisites.ts';
import { controlSheet } from './control-sheet.ts';
import { axeFindings, middleOf, screenshot, servePage, settle } from './served-page.ts';

const welcome = 'sample@example.com secret true';

async function signInPage(options = {}) {
  const page = await servePage({ xaml: signIn, size: [400, 400], ...options });
  await page.evaluate(`find('submit').click.add(() => {
    find('outcome').text += [find('email').text, find('password').password, find('remember').isChecked].join(' ');
  })`);
  return page;
}

async function outcomeOf(page) {
  await settle(page);
  expect(page.problems).toEqual([]);
  return page.getByRole('status').textContent();
}

const active = (page) => page.evaluate('document.activeElement.ariaLabel ?? document.activeElement.textContent');

describeWithChromium('a sign-in form', () => {
  test('is completed by keyboard alone, which enters and leaves it both ways', async () => {
    const html = '<a href="#">Before</a><div id="host" style="height:340px"></div><a href="#">After</a>';
    const page = await signInPage({ html });
    const visited = [];
    const steps = ['Tab', 'Tab', 'sample@example.com', 'Tab', 'secret', 'Tab', 'Space', 'Tab', 'Enter', 'Tab'];

    for (const step of [...steps, ...Array(5).fill('Shift+Tab')]) {
      await (/^[A-Z]/.test(step) ? page.keyboard.press(step) : page.keyboard.type(step));
      if (step.endsWith('Tab')) visited.push(await active(page));
    }

    const stops = ['Before', 'Email', 'Password', 'Remember me', 'Sign in'];
    expect(visited).toEqual([...stops, 'After', ...stops.toReversed()]);
    expect(await outcomeOf(page)).toBe(welcome);
  });

  test('is completed by role alone, and axe-core finds no fault in it', async () => {
    const page = await signInPage();

    await page.getByRole('textbox', { name: 'Email' }).fill('sample@example.com');
    await page.getByRole('textbox', { name: 'Password' }).click();
    await page.getByRole('textbox', { name: 'Password' }).fill('secret');
    await page.getByRole('checkbox', { name: 'Remember me' }).click();
    await page.getByRole('button', { name: 'Sign in' }).click();

    expect(await outcomeOf(page)).toBe(welcome);
    expect(await page.getByRole('checkbox', { checked: true }).count()).toBe(1);
    expect(await page.getByRole('heading', { level: 1 }).textContent()).toBe('Welcome');
    expect(await axeFindings(page)).toEqual([]);
    await page.evaluate(`skaml.AutomationProperties.setLandmarkType(view.surface.content, 'Main')`);
    await settle(page);
    expect(await page.getByRole('main', { name: 'Account' }).count()).toBe(1);
    expect(await axeFindings(page)).toEqual([]);
  });

  test('is completed by touch', async () => {
    const page = await signInPage({ context: { hasTouch: true, isMobile: true } });
    const tap = async (name) => page.touchscreen.tap(...(await middleOf(page, name)));

    await tap('email');
    await page.keyboard.insertText('sample@example.com');
    await tap('password');
    await page.keyboard.insertText('secret');
    await tap('remember');
    await tap('submit');

    expect(await outcomeOf(page)).toBe(welcome);
  });
});

describeWithChromium('the ARIA mirror', () => {
  test('follows names, states and bounds, keeps text as text, and activates its controls', async () => {
    const page = await signInPage();
    const markup = '<img src=x onerror=alert(1)>';

    await page.getByTestId('submit').evaluate((node: HTMLElement) => node.click());
    expect(await outcomeOf(page)).toBe('  false');
    await page.evaluate(`find('label').text = ${JSON.stringify(markup)}; find('email').visibility = 'Collapsed';
      find('submit').isEnabled = false; view.surface.content.flowDirection = 'RightToLeft'`);
    await settle(page);
    await page.getByTestId('submit').evaluate((node: HTMLElement) => node.click());

    expect(await outcomeOf(page)).toBe('  false');
    expect(await page.getByRole('textbox').getAttribute('aria-label')).toBe(markup);
    expect(await page.evaluate(`[document.images.length, findInPage('onerror')]`)).toEqual([0, true]);
    const { x, y, width, height } = await page.getByRole('button', { disabled: true }).boundingBox();
    expect([x + width / 2, y + height / 2]).toEqual(await middleOf(page, 'submit'));
  });

  test('scrolls without a change to the document, and scrolls the app when the browser looks for a node', async () => {
    const rows = Array.from({ length: 60 }, (_, at) => `<Button x:Name="row${at}" Content="Row ${at}" />`).join('');
    const page = await servePage({
      xaml: `<ScrollViewer x:Name="list"><StackPanel>${rows}</StackPanel></ScrollViewer>`,
    });
    await page.evaluate(`globalThis.changes = 0;
      new MutationObserver((records) => (changes += records.length))
        .observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
      find('list').changeView(null, 640, null, true)`);
    await settle(page);

    expect((await page.getByRole('button', { name: 'Row 20' }).boundingBox()).y).toBe(0);
    expect(await page.evaluate('changes')).toBe(0);
    for (const row of [55, 3]) {
      await page.getByRole('button', { name: `Row ${row}`, exact: true }).click();
      expect(await page.evaluate('view.surface.focus.element.name')).toBe(`row${row}`);
    }
  });

  test('hides what a modal dialog covers, until it closes', async () => {
    const page = await signInPage();
    await page.getByRole('textbox', { name: 'Email' }).click();

    await page.evaluate(`globalThis.dialog = new skaml.Border({ child: new skaml.Button({ content: 'Close' }) });
      dialog.automationPeer = () => ({ role: 'dialog', name: 'Question', modal: true });
      view.surface.addOverlay(dialog); dialog.child.focus()`);
    await settle(page);
    expect(await page.getByRole('button').allTextContents()).toEqual(['Close']);
    expect(await active(page)).toBe('Close');

    await page.evaluate('view.surface.removeOverlay(dialog)');
    await settle(page);
    expect(await page.getByRole('button').count()).toBe(1);
    expect(await active(page)).toBe('Email');
  });
});

describeWithChromium('the ARIA mirror of a changing page', () => {
  test('stays equal to a fresh automation tree, and keeps the focus in the view', async () => {
    const page = await servePage({ xaml: '<StackPanel />', module: 'test/browser/mirror-page.ts' });

    expect(await page.evaluate('fixture.compareAfterChanges(view, 1, 100)')).toEqual(
      expect.toSatisfy((count) => count > 500),
    );
    expect(page.problems).toEqual([]);
  });

  test('lets a very large change reach the screen first, and is whole one frame later', async () => {
    const page = await servePage({ xaml: '<StackPanel x:Name="panel" />' });

    await page.evaluate(`globalThis.seen = [];
      view.surface.frameRendered.add(() => seen.push(document.body.textContent.includes('Label 1499')));
      for (let at = 0; at < 1500; at++) find('panel').children.add(new skaml.TextBlock({ text: 'Label ' + at }))`);
    await settle(page);

    expect(await page.evaluate('seen')).toEqual([false, true]);
  });

  test('has only the realized rows of a long list, in order, each with its place in the whole', async () => {
    const page = await servePage({ xaml: '<ListView x:Name="list" AutomationProperties.Name="Rows" />' });
    await page.evaluate(`find('list').itemsSource = Array.from({ length: 1e6 }, (_, at) => 'Row ' + (at + 1));
      find('list').scrollIntoView('Row 990000')`);
    await settle(page);
    const row = page.getByRole('listbox', { name: 'Rows' }).getByRole('option', { name: 'Row 989999' });

    await row.click();
    await page.keyboard.press('ArrowUp');
    await settle(page);

    expect([await row.getAttribute('aria-posinset'), await row.getAttribute('aria-setsize')]).toEqual([
      '989999',
      '1000000',
    ]);
    expect(await page.getByRole('option', { selected: true }).textContent()).toBe('Row 989998');
    expect(await active(page)).toBe('Row 989998');
    const rows = await page.getByRole('option').allTextContents();
    expect(rows).toEqual(rows.toSorted());
    expect(rows.length).toBeLessThan(60);
    expect(await axeFindings(page)).toEqual([]);
  });
});

describeWithChromium('the browser around a view', () => {
  test('drops text and files on it, and forces its colours on it', async () => {
    const page = await servePage({ xaml: '<Button x:Name="tray" Content="Drop here" AllowDrop="True" />' });
    await page.evaluate(`find('tray').dragOver.add((_, args) => (args.acceptedOperation = 'Copy'));
      find('tray').drop.add(async (tray, { dataView }) => {
        const [file] = await dataView.getStorageItemsAsync();
        tray.content = [await dataView.getTextAsync(), file.name, (await file.text()).slice(0, 3)].join(' ');
      })`);
    const [x, y] = await middleOf(page, 'tray');
    const files = [fileURLToPath(new URL('../../LICENSE', import.meta.url))];
    const data = { items: [{ mimeType: 'text/plain', data: 'words' }], files, dragOperationsMask: 1 };
    const devTools = await page.context().newCDPSession(page);

    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await devTools.send('Input.dispatchDragEvent', { type, x, y, data });
    }
    await page.getByRole('button', { name: 'words LICENSE MIT' }).waitFor();

    const corner = async (media) => {
      await page.emulateMedia(media);
      await settle(page);
      return [...(await screenshot(page)).data.slice(0, 3)];
    };
    expect(await corner({ forcedColors: 'active', colorScheme: 'dark' })).toEqual([0, 0, 0]);
    expect(await corner({ colorScheme: 'light' })).toEqual([255, 255, 255]);
    expect(await corner({ forcedColors: 'none' })).toEqual([243, 243, 243]);
  });
});

describeWithChromium('the built-in controls', () => {
  test('give axe-core nothing to report, closed or open', async () => {
    const page = await servePage({ xaml: controlSheet, size: [400, 900] });
    const findings = await axeFindings(page);

    for (const [role, name] of [
      ['menuitem', 'File'],
      ['combobox', 'Size'],
      ['button', 'Details'],
    ] as const) {
      await page.getByRole(role, { name }).click();
      await settle(page);
      findings.push(...(await axeFindings(page)));
      await page.keyboard.press('Escape');
    }

    await page.getByRole('spinbutton', { name: 'Count' }).fill('8');
    await page.keyboard.press('Enter');
    await settle(page);

    expect(await page.getByRole('spinbutton').getAttribute('aria-valuenow')).toBe('8');
    expect([...new Set(findings)]).toEqual([]);
    expect(page.problems).toEqual([]);
  });
});
