// Both sides of the workloads that run in Chromium.
import { elementScroll, observeElementOffset, observeElementRect, Virtualizer } from '@tanstack/virtual-core';
import fontUrl from '@expo-google-fonts/open-sans/400Regular/OpenSans_400Regular.ttf?url';
import { Border } from 'skaml';
import { mount } from 'skaml/browser';
import { perRow, probes, skamlBounds, skamlBoxes, widthAt } from '../boxes.mjs';
import { mailAt, mailList, phrase, rowHeight, scrollList, view, wrappedLabels } from '../scenes.mjs';
import { checkSame, interleave, summary } from '../timing.mjs';

const [host, dom] = ['host', 'dom'].map((id) => document.getElementById(id));
const nextFrame = () => new Promise(requestAnimationFrame);
const element = (tag, className = '', ...children) => {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
};
let surface, unmountList;

async function start(renderer) {
  document.fonts.add(await new FontFace('Open Sans', `url(${fontUrl})`).load());
  const mounted = mount(host, new Border(), { renderer, theme: 'light' });
  await mounted.rendererReady;
  surface = mounted.surface;
}

/** Layout alone on both sides. */
async function boxes(flexible) {
  const rows = 100;
  let tree, root;
  const domBounds = () =>
    probes(rows).map(([y, x]) => {
      const { left, top, width, height } = root.children[y].children[x].getBoundingClientRect();
      return [left, top, width, height].map(Math.round);
    });
  const compare = async (skaml, other, rounds) => {
    const times = await interleave(
      { skaml: { ...skaml, after: nextFrame }, dom: { ...other, after: nextFrame } },
      { rounds },
    );
    checkSame('The layouts', skamlBounds(tree, rows), domBounds());
    return times;
  };
  const sizeSkaml = (width) => {
    tree.width = width;
    surface.updateLayout();
  };
  const sizeDom = (width) => {
    root.style.width = `${width}px`;
    void root.offsetHeight;
  };
  const buildDom = () => {
    root = element('div', flexible ? 'flexible' : 'fixed');
    for (let y = 0; y < rows; y++) {
      const row = root.appendChild(element('div', 'row'));
      for (let x = 0; x < perRow; x++) row.appendChild(document.createElement('div'));
    }
    dom.append(root);
  };
  const build = await compare(
    {
      before: () => surface.setContent(null),
      run: () => (surface.setContent((tree = skamlBoxes(rows, flexible))), sizeSkaml(1000)),
    },
    { before: () => (dom.replaceChildren(), dom.offsetHeight), run: () => (buildDom(), sizeDom(1000)) },
    16,
  );
  const resize = await compare(
    { run: (round) => sizeSkaml(widthAt(round + 1)) },
    { run: (round) => sizeDom(widthAt(round + 1)) },
    32,
  );
  clear();
  return { build, resize };
}

function clear() {
  surface.setContent(null);
  unmountList?.();
  dom.scrollTop = 0;
  dom.replaceChildren();
  dom.style.overflow = '';
}

/** Each side's change for one frame. The runner reads the main thread's time around it. */
const frames = {
  skamlLabels: (count, seed) => surface.setContent(wrappedLabels(count, seed)),
  domLabels(count, seed) {
    const columns = Array.from({ length: 8 }, () => element('div', 'column'));
    for (let at = 0; at < count; at++) columns[at % 8].append(element('div', '', phrase(seed + at, 6)));
    dom.append(element('div', 'row', ...columns));
  },
  skamlList: () => surface.setContent(mailList(100_000)),
  domList() {
    const content = dom.appendChild(element('div'));
    const rows = new Map();
    const show = (list) => {
      const items = list.getVirtualItems();
      for (const [index, row] of rows) {
        if (index >= items[0].index && index <= items.at(-1).index) continue;
        row.remove();
        rows.delete(index);
      }
      for (const { index, start: top } of items.filter((item) => !rows.has(item.index))) {
        const { title, preview, time, tint } = mailAt(index);
        const row = element(
          'div',
          'mail',
          element('i'),
          element('span', '', title),
          element('small', '', time),
          element('small', '', preview),
        );
        row.firstChild.style.background = tint;
        row.style.transform = `translateY(${top}px)`;
        rows.set(index, content.appendChild(row));
      }
    };
    const list = new Virtualizer({
      count: 100_000,
      estimateSize: () => rowHeight,
      getScrollElement: () => dom,
      scrollToFn: elementScroll,
      observeElementRect,
      observeElementOffset,
      onChange: show,
    });
    dom.style.overflow = 'hidden auto';
    content.style.height = `${list.getTotalSize()}px`;
    unmountList = list._didMount();
    list._willUpdate();
    show(list);
  },
  skamlScroll: (deltaY) => scrollList(surface.content, deltaY),
  domScroll: (deltaY) => void (dom.scrollTop += deltaY),
  clear,
  wait() {},
};

async function run(name, count, ...rest) {
  for (let left = count; left-- > 0; await nextFrame()) frames[name](...rest);
  await nextFrame();
  await new Promise((resolve) => setTimeout(resolve));
}

/** The time from building the labels until the main thread has handed over the frame that shows them. */
async function firstFrames(count, rounds) {
  const times = { skaml: [], dom: [] };
  for (let round = -2; round < rounds; round++) {
    for (const side of ['skaml', 'dom']) {
      await run('clear', 2);
      const drawn = surface.stats.frames;
      const start = performance.now();
      frames[`${side}Labels`](count, (100 + round) * count);
      await nextFrame();
      await scheduler.postTask(() => {}, { priority: 'user-blocking' });
      if (round >= 0) times[side].push(performance.now() - start);
      if (side === 'skaml' && surface.stats.frames === drawn) throw new Error('Skaml had not drawn its frame.');
      await run('wait', 2);
    }
  }
  return [summary(times.skaml), summary(times.dom)];
}

function firstSkamlText(from) {
  const { y } = from.shownText ? from.transformToVisual().transformPoint({ x: 0, y: 0 }) : { y: -1 };
  return y >= 0 && y < view.height && from.visual.visible
    ? [[y, from.shownText]]
    : from.visualChildren.flatMap(firstSkamlText);
}

/** The texts whose top is on screen. */
const texts = {
  skaml: () =>
    firstSkamlText(surface.root)
      .map(([, text]) => text)
      .sort(),
  dom: () =>
    [...dom.querySelectorAll('.column > div, .mail > span')]
      .filter((each) => {
        const { top } = each.getBoundingClientRect();
        return top >= 4 && top < view.height - 4;
      })
      .map((each) => each.textContent),
};

Object.assign(window, { bench: { start, boxes, firstFrames, run, texts } });
