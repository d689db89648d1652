import { Canvas } from 'skaml';
import { checkSamePicture, peers, skamlStage } from './canvas-peers.mjs';
import { labelAt, mailAt, mailList, rotatedLabel, rowHeight, rowParts, scrollList, tiles, view } from './scenes.mjs';
import { interleave } from './timing.mjs';

/** `ours` and `theirs(peer)` each give a function that changes the scene for a round. */
async function race(stage, ours, theirs, rounds) {
  const others = Object.entries(theirs ? peers : {}).map(([name, make]) => [name, make()]);
  const side = (change, { draw }) => ({ run: (round) => (change(round), draw()) });
  const sides = Object.fromEntries(others.map(([name, peer]) => [name, side(theirs(peer), peer)]));
  const { skaml, ...times } = await interleave({ skaml: side(ours, stage), ...sides }, { rounds });
  for (const [name, peer] of others) {
    checkSamePicture(name, stage.pixels(), peer.pixels());
    peer.dispose();
  }
  stage.dispose();
  return { skaml, peers: Object.entries(times) };
}

/** Only the visible rows exist. They are recycled, and the group around them moves. */
function recycledRows(peer, step) {
  const content = peer.group();
  peer.root.add(content);
  const rows = Array.from({ length: Math.ceil(view.height / rowHeight) + 1 }, () => {
    const { avatar, ...texts } = rowParts;
    const row = { index: -1, group: peer.group(), avatar: peer.circle(avatar) };
    row.texts = Object.entries(texts).map(([name, part]) => [name, peer.text(part)]);
    for (const node of [row.avatar, ...row.texts.map(([, text]) => text)]) row.group.add(node);
    content.add(row.group);
    return row;
  });
  return (round) => {
    const offset = (round + 1) * step;
    peer.set(content, { y: -offset });
    for (let index = Math.floor(offset / rowHeight), left = rows.length; left-- > 0; index++) {
      const row = rows[index % rows.length];
      if (row.index === index) continue;
      const mail = mailAt((row.index = index));
      peer.set(row.group, { y: index * rowHeight });
      peer.set(row.avatar, { fill: mail.tint });
      for (const [name, text] of row.texts) peer.set(text, { text: mail[name] });
    }
  };
}

async function scroll(count, step, withPeers, backend) {
  const stage = await skamlStage(mailList(count), backend);
  return race(stage, () => scrollList(stage.app.root, step), withPeers && ((peer) => recycledRows(peer, step)), 600);
}

/** Each frame replaces the oldest twentieth of the labels. */
async function labels(count, withPeers) {
  const canvas = new Canvas();
  const churn = (add, removeOldest) => {
    let serial = 0;
    while (serial < count) add(serial++);
    return () => {
      for (let left = count / 20; left-- > 0; add(serial++)) removeOldest();
    };
  };
  const ours = churn(
    (serial) => canvas.children.add(rotatedLabel(serial)),
    () => canvas.children.removeAt(0),
  );
  const theirs = (peer) => {
    const nodes = [];
    const add = (serial) => {
      nodes.push(peer.text({ ...labelAt(serial), size: 14, color: '#1B1B1B' }));
      peer.root.add(nodes.at(-1));
    };
    return churn(add, () => peer.remove(nodes.shift()));
  };
  return race(await skamlStage(canvas), ours, withPeers && theirs, withPeers ? 60 : 12);
}

async function smallChange(count, backend) {
  const root = tiles(count);
  const stage = await skamlStage(root, backend);
  const tile = root.children.at(20).children.at(30);
  const small = { run: (round) => ((tile.background = round % 2 ? 'Red' : 'Blue'), stage.draw()) };
  const whole = { run: () => (stage.app.surface.repaintAll(), stage.draw()) };
  const times = await interleave({ small, whole }, { rounds: count > 10_000 ? 20 : 100 });
  stage.dispose();
  return times;
}

const fastest = (sides) => sides.reduce((a, b) => (b[1].median < a[1].median ? b : a));

export default async function (report) {
  const show = (name, small, large, target) => {
    report.speed(name, small.skaml, ...fastest(small.peers), target);
    report.growth('The same at ten times the size', large.skaml.median, small.skaml.median, 12);
  };
  show('Scroll 100,000 rows by 40 px', await scroll(100_000, 40, true), await scroll(1_000_000, 40), 2);
  show(
    'Scroll 100,000 rows by a page',
    await scroll(100_000, view.height, true),
    await scroll(1_000_000, view.height),
    2,
  );
  for (const [name, step] of Object.entries({ '40 px': 40, 'a page': view.height })) {
    const { skaml, peers: others } = await scroll(100_000, step, true, 'canvaskit');
    report.speed(`Scroll by ${name} on CanvasKit raster`, skaml, ...fastest(others), 2);
  }
  show('600 rotated labels, 30 replaced in each frame', await labels(600, true), await labels(6000), 1);
  const { small, whole } = await smallChange(10_000);
  report.speed('One small change among 10,000 elements', small, 'A full repaint', whole, 50);
  report.growth('The same among 100,000', (await smallChange(100_000)).small.median, small.median, 12);
  const raster = await smallChange(10_000, 'canvaskit');
  report.speed('One small change on CanvasKit raster', raster.small, 'A full repaint', raster.whole, 50);
}
