// Opens and closes every page of the gallery, round after round, and fails if memory does not stay level:
// npm run bench:gallery [-- ROUNDS]
import { getHeapCodeStatistics } from 'node:v8';
import { collectGarbage } from '../garbage.ts';
import { launchGallery } from '../gallery/open-gallery.ts';

const rounds = Number(process.argv[2] ?? 100);
if (!(Number.isInteger(rounds) && rounds >= 10))
  throw new RangeError(`"${process.argv[2]}" is not a count of 10 rounds or more.`);
/** Caches and the compiler fill up during the first rounds. */
const warmRound = Math.ceil(rounds / 5);
const allowedMegabytes = 2;

const { app, gallery, visit, close } = await launchGallery({ size: [1100, 600] });
const megabytes = (bytes) => (bytes / 2 ** 20).toFixed(1);
const usage = [];
console.log(
  `${gallery.titles.length} pages a round\n\n| Round | Heap, MB | Compiled code, MB | Buffers, MB | Process, MB |\n| --- | --- | --- | --- | --- |`,
);
for (let round = 1; round <= rounds; round++) {
  for (const title of [...gallery.titles.slice(1), 'Home']) await visit(title);
  if (round % warmRound !== 0 && round !== rounds) continue;
  // Finalizers of the first collection free more for the second.
  await collectGarbage();
  await collectGarbage();
  const { heapUsed, arrayBuffers, rss } = process.memoryUsage();
  // V8 goes on optimizing for many rounds, and keeps what it compiles on the heap.
  const code = getHeapCodeStatistics().code_and_metadata_size;
  usage.push(heapUsed - code + arrayBuffers);
  console.log(`| ${[round, ...[heapUsed - code, code, arrayBuffers, rss].map(megabytes)].join(' | ')} |`);
}
const growth = megabytes(usage.at(-1) - usage[0]);
console.log(
  `\nSince round ${warmRound}, heap and buffers have grown by ${growth} MB. The limit is ${allowedMegabytes} MB.`,
);
if (Number(growth) > allowedMegabytes || app.diagnostics.length > 0) process.exitCode = 1;
close();
