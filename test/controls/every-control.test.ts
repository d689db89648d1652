import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import * as skaml from 'skaml';
import { launch } from 'skaml/testing';
import { automationTree, flattenNodes } from '../../core/automation/automation-tree.ts';
import { noModifiers as modifiers } from '../../core/input/raw-input.ts';
import { membersOf } from '../../core/properties/members.ts';
import { Property } from '../../core/properties/property.ts';
import { descendants } from '../../core/tree/traversal.ts';
import { stillHeld } from '../garbage.ts';
import { show } from '../scenes.ts';
import { baseClasses, controlSamples, sampleData } from './control-samples.ts';
import { pointIn } from './sheet.ts';
import { namespaces } from './toolkit/toolkit-page.ts';

const { Control, ContentDialog } = skaml;
const exported = Object.keys(skaml).filter(
  (name) => skaml[name] === Control || skaml[name]?.prototype instanceof Control,
);
const needsName =
  /^(button|checkbox|combobox|dialog|gridcell|img|link|menuitem.*|option|progressbar|radio|slider|spinbutton|switch|tab|textbox|treeitem)$/;
const apps = [];

const ownMembers = (control) =>
  membersOf(control.constructor).filter(({ owner }) => owner.prototype instanceof Control);

/** By parents, which also lead from what floats above the page to the control that shows it. */
const holds = (control, element) => element != null && (element === control || holds(control, element.parent));

/** The plain values that it and the controls inside it have, such as `isPressed`, `value` and `selectedIndex`. */
function stateOf(control) {
  const controls = [...descendants(control.surface.root)].filter(
    (each) => each instanceof Control && holds(control, each),
  );
  const values = controls.flatMap((each) =>
    ownMembers(each).map((member) => member instanceof Property && each.getValue(member)),
  );
  return values.filter((value) => typeof value !== 'object').join();
}

/** Types, points, drags, clicks and taps. Gives the steps that changed its state, and the events that it raised. */
async function reactionsTo(app, control, turnsWheel) {
  const reactions = new Set();
  for (const member of ownMembers(control)) {
    if (!(member instanceof Property)) control[member.name].add(() => reactions.add(member.name));
  }
  const before = stateOf(control);
  const step = async (name, action) => {
    await action;
    if (control.surface && stateOf(control) !== before) reactions.add(name);
  };
  const lastStop = [...descendants(control.surface.root)].findLast(
    (each) => each instanceof Control && each.isTabStop && each.actualWidth > 0 && holds(control, each),
  );
  const points = [
    pointIn(app, control, 0.5),
    pointIn(app, control, 0.08, 0.15),
    pointIn(app, lastStop ?? control, 0.5),
  ];
  if (control.focus('Keyboard')) {
    reactions.add('focus');
    for (const key of ['Down', 'Right', 'A', 'Space']) await app.press(key);
  }
  for (const point of points) {
    await step('hover', app.hover(point));
    if (turnsWheel) await step('wheel', app.wheel(point, 120));
    await step('press', app.pointer('down', point));
    await step('drag', app.pointer('move', { x: point.x + 2, y: point.y }));
    await step('release', app.pointer('up', point));
    await step('tap', app.click(point, { device: 'Touch' }));
  }
  return [...reactions];
}

/** Weakly, every element below the page's root and in what floats above it. */
const contentOf = (app) =>
  [...descendants(app.surface.root)]
    .filter((each) => each !== app.root && each !== app.surface.root)
    .map((each) => new WeakRef(each));

/** Uses one control as a user would, and then removes it from a window that stays open. */
async function examine(name, { xaml, keys }) {
  const page = `<Border ${namespaces} xmlns:mvux="using:Uno.Extensions.Reactive.UI" Padding="20"><StackPanel>${xaml}</StackPanel></Border>`;
  const app = await launch({ xaml: page, data: sampleData, size: [420, 460], application: null });
  apps.push(app);
  const first = app.root.child.children.at(0);
  if (first instanceof ContentDialog) void first.showAsync();
  await app.settle();
  for (const key of keys.split(' ').filter(Boolean)) await app.press(key);
  await app.advance(name === 'ToolTip' ? 1500 : 0);

  const instances = [...descendants(app.surface.root)].filter((each) => each.constructor === skaml[name]);
  const control = instances.find((each) => holds(each, app.focused)) ?? instances[0];
  if (!control) throw new Error(`The sample shows no ${name}.`);
  const isReached = holds(control, app.focused);
  const nodes = flattenNodes(automationTree(app.surface))
    .filter(({ element }) => holds(control, element))
    .map(({ role, name }) => ({ role, name }));
  const shownAtFirst = contentOf(app);

  // Over a disabled part, the wheel rightly turns its owner.
  const turnsWheel = control === first;
  control.isEnabled = false;
  await app.advance(2000);
  const keepsFocus = holds(control, app.focused);
  const whenDisabled = control.surface ? await reactionsTo(app, control, turnsWheel) : [];
  control.isEnabled = true;
  await app.settle();
  const whenEnabled = control.surface ? await reactionsTo(app, control, turnsWheel) : ['closed'];

  // It leaves with the mouse down on it.
  if (control.surface) await app.pointer('down', pointIn(app, control, 0.5));
  const removed = [...shownAtFirst, ...contentOf(app)];
  if (first instanceof ContentDialog) first.hide();
  app.root.child = null;
  await app.settle();
  await app.pointer('up', { x: 0, y: 0 });
  return { diagnostics: app.diagnostics, isReached, nodes, keepsFocus, whenDisabled, whenEnabled, removed };
}

test('each exported control has a sample in control-samples.ts', () => {
  expect([...Object.keys(controlSamples), ...baseClasses].sort()).toEqual(exported.sort());
});

describe('every control', () => {
  const findings = {};
  beforeAll(async () => {
    for (const [name, sample] of Object.entries(controlSamples)) {
      findings[name] = await examine(name, sample).catch((error) => ({ error }));
    }
    // Nothing may run in between: it would take the place of an element that a module keeps as the last one used.
    await stillHeld(Object.values(findings).flatMap(({ removed = [] }) => removed));
  });
  afterAll(() => apps.splice(0).forEach((app) => app.dispose()));

  test.each(Object.entries(controlSamples))(
    '%s is reached by keyboard, has a role and a name, ignores input while disabled, and is released',
    (name, { role, isPassive, followsOwner }) => {
      const { error, diagnostics, isReached, nodes, keepsFocus, whenDisabled, whenEnabled, removed } = findings[name];
      if (error) throw error;
      const held = removed.map((each) => each.deref()).find(Boolean);
      const faults = [
        ...diagnostics.map(skaml.formatDiagnostic),
        !isPassive && !isReached && 'The keys do not reach it.',
        role &&
          !nodes.some((node) => node.role === role && node.name) &&
          `No named ${role}: ${JSON.stringify(nodes.slice(0, 4))}`,
        ...nodes.map((node) => needsName.test(node.role) && !node.name && `A ${node.role} has no name.`),
        keepsFocus && 'It keeps focus when disabled.',
        !followsOwner && whenDisabled.length > 0 && `Disabled, it reacts: ${whenDisabled}.`,
        !isPassive && whenEnabled.length === 0 && 'Enabled, it does not react either.',
        held && `Its ${held.constructor.name} is still held.`,
      ];
      expect(faults.filter(Boolean)).toEqual([]);
    },
  );
});

const button = (app) => app.getByRole('button', { name: 'Use' });
const gestures = {
  hovered: (app) => app.hover(button(app)),
  pressed: (app) => app.pointer('down', button(app)),
  clicked: (app) => app.click(button(app)),
  touched: (app) => app.pointer('down', button(app), { device: 'Touch' }),
  tapped: (app) => app.click(button(app), { device: 'Touch' }),
  focused: (app) => app.press('Tab'),
  'held down by a key': (app) => app.press('Tab').then(() => app.send({ type: 'keydown', key: 'Space', modifiers })),
  scrolled: (app) => app.wheel(button(app), 30),
  'showing its tool tip': (app) => app.hover(button(app)).then(() => app.advance(1500)),
  'showing its context menu': (app) => app.click(button(app), { button: 'Right' }),
  'typed in': (app) => app.click(app.getByRole('textbox')).then(() => app.type('Sample')),
};

test.each(Object.keys(gestures))('an element is released although it was the last one %s', async (gesture) => {
  const app = await show(`<Border><ScrollViewer Height="120"><StackPanel Height="400">
    <Button Content="Use" ToolTipService.ToolTip="A tip">
      <Button.ContextFlyout><MenuFlyout><MenuFlyoutItem Text="Copy" /></MenuFlyout></Button.ContextFlyout>
    </Button><TextBox /></StackPanel></ScrollViewer></Border>`);
  await gestures[gesture](app);
  const removed = contentOf(app);
  app.root.child = null;
  await app.settle();
  if (gesture === 'pressed' || gesture === 'touched') {
    await app.pointer('up', { x: 0, y: 0 }, { device: gesture === 'pressed' ? 'Mouse' : 'Touch' });
  }

  expect(await stillHeld(removed)).toEqual([]);
});
