import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import pixelmatch from 'pixelmatch';
import type { Pixels } from '../../renderer/bitmap.ts';
import { decodeImage, encodePng } from './png.ts';

/** No channel of any pixel differs by more than this between raster back ends. */
const parityBound = 3;
/** The share of pixels that may differ under pixelmatch when WebGL draws. */
const webglShare = 0.001;

export interface PixelComparison {
  /** The largest difference in any channel, from 0 to 255. */
  readonly maxDifference: number;
  /** How many pixels differ by more than the parity bound. */
  readonly differingPixels: number;
  /** The first of those, row by row. */
  readonly first: { x: number; y: number } | null;
}

export interface GoldenOptions {
  /** 'parity' by default. 'webgl' lets 0.1% of the pixels differ under pixelmatch, and never writes the golden. */
  readonly bound?: 'parity' | 'webgl';
  /** Tells apart the failures of several checks against one golden, such as one for each back end. */
  readonly label?: string;
  /** Where a failure leaves its pictures. `test-results` by default. */
  readonly resultsFolder?: string;
  /** Which goldens are written: those that are missing or differ, those that are missing, or none. */
  readonly update?: 'all' | 'new' | 'none';
  /** How a failure tells its reader to update, such as `vitest -u`. */
  readonly updateHint?: string;
}

/** Colours are weighed by their alpha, because the colour of a nearly transparent pixel is mostly rounding. */
export function comparePixels(a: Pixels, b: Pixels): PixelComparison {
  if (a.width !== b.width || a.height !== b.height) {
    throw new RangeError(`Cannot compare ${a.width}×${a.height} pixels with ${b.width}×${b.height}.`);
  }
  const [p, q] = [a.data, b.data];
  let maxDifference = 0;
  let differingPixels = 0;
  let first = null;
  for (let i = 0; i < p.length; i += 4) {
    if (p[i] === q[i] && p[i + 1] === q[i + 1] && p[i + 2] === q[i + 2] && p[i + 3] === q[i + 3]) continue;
    let difference = Math.abs(p[i + 3] - q[i + 3]);
    for (let channel = i; channel < i + 3; channel++) {
      difference = Math.max(difference, Math.round(Math.abs(p[channel] * p[i + 3] - q[channel] * q[i + 3]) / 255));
    }
    maxDifference = Math.max(maxDifference, difference);
    if (difference <= parityBound) continue;
    differingPixels++;
    first ??= { x: (i / 4) % a.width, y: Math.floor(i / 4 / a.width) };
  }
  return { maxDifference, differingPixels, first };
}

/**
 * Rejects unless the pixels match the PNG at `path`. With UPDATE_GOLDENS=1 a golden that does not match is rewritten.
 * A missing golden is written, except when CI is set.
 */
export async function matchGolden(actual: Pixels, path: string | URL, options: GoldenOptions = {}): Promise<void> {
  const { bound = 'parity', updateHint = 'UPDATE_GOLDENS=1' } = options;
  const file = path instanceof URL ? fileURLToPath(path) : resolve(path);
  const name = relative('.', file);
  const byEnvironment = process.env.UPDATE_GOLDENS === '1' ? 'all' : process.env.CI ? 'none' : 'new';
  const update = bound === 'parity' ? (options.update ?? byEnvironment) : 'none';
  const updating = update === 'all';
  const stem = resultStem(file, options);
  if (existsSync(`${stem}.actual.png`)) for (const kind of resultKinds) rmSync(`${stem}.${kind}.png`, { force: true });
  if (!existsSync(file)) {
    if (update !== 'none') return writePng(file, actual);
    throw new Error(
      `The golden ${name} is missing. Run the test with ${updateHint}, look at the picture and commit it.`,
    );
  }
  const expected = await decodeImage(readFileSync(file)).catch((cause: Error) => {
    if (!updating) throw new Error(`${name}: ${cause.message}`, { cause });
  });
  const fault = expected && findFault(expected, actual, bound);
  if (expected && !fault) return;
  if (updating || !expected) return writePng(file, actual);

  writePng(`${stem}.expected.png`, expected);
  writePng(`${stem}.actual.png`, actual);
  const { width, height } = actual;
  if (expected.width === width && expected.height === height) {
    const data = new Uint8Array(width * height * 4);
    const strictness = bound === 'parity' ? { threshold: 0.01, includeAA: true } : { threshold: 0.1 };
    pixelmatch(expected.data, actual.data, data, width, height, strictness);
    writePng(`${stem}.diff.png`, { width, height, data });
  }
  throw new Error(
    `The picture does not match ${name}: ${fault}. See ${stem}.*.png. If it is right, run with ${updateHint}.`,
  );
}

export const resultKinds = ['expected', 'actual', 'diff'];

/** How the paths of a failure's pictures begin. */
export function resultStem(file: string, { label, resultsFolder = 'test-results' }: GoldenOptions): string {
  const flatName = relative('.', file)
    .replace(/\.png$/i, '')
    .replace(/^[./\\]+/, '')
    .replace(/[/\\:]/g, '-');
  return join(resultsFolder, label ? `${flatName}.${label}` : flatName);
}

function findFault(expected: Pixels, actual: Pixels, bound: 'parity' | 'webgl'): string | null {
  const { width, height } = actual;
  if (expected.width !== width || expected.height !== height) {
    return `it is ${width}×${height} pixels, not ${expected.width}×${expected.height}`;
  }
  if (bound === 'webgl') {
    const count = pixelmatch(expected.data, actual.data, undefined, width, height, { threshold: 0.1 });
    const allowed = Math.floor(width * height * webglShare);
    return count > allowed ? `${count} pixels differ, and ${allowed} may` : null;
  }
  const { differingPixels, maxDifference, first } = comparePixels(expected, actual);
  return (
    first && `${differingPixels} pixels differ by up to ${maxDifference}/255, the first at (${first.x}, ${first.y})`
  );
}

function writePng(file: string, pixels: Pixels): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, encodePng(pixels));
}
