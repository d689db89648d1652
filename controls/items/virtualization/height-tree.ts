import { clamp } from '../../../renderer/geometry.ts';
/** A run of lines of one size, and the totals of the subtree that it heads. */
class Run {
  left: Run | null = null;
  right: Run | null = null;
  count: number;
  /** Of each line. NaN while unmeasured. */
  size: number;
  readonly priority: number;
  lines = 0;
  unmeasured = 0;
  measuredLength = 0;

  constructor(count: number, size: number, priority: number) {
    this.count = count;
    this.size = size;
    this.priority = priority;
    this.total();
  }

  total(): this {
    const { left, right, count, size } = this;
    const known = !Number.isNaN(size);
    this.lines = count + (left?.lines ?? 0) + (right?.lines ?? 0);
    this.unmeasured = (known ? 0 : count) + (left?.unmeasured ?? 0) + (right?.unmeasured ?? 0);
    this.measuredLength = (known ? count * size : 0) + (left?.measuredLength ?? 0) + (right?.measuredLength ?? 0);
    return this;
  }
}

const largestSample = 512;

function join(before: Run | null, after: Run | null): Run | null {
  if (!before || !after) return before ?? after;
  if (before.priority > after.priority) {
    before.right = join(before.right, after);
    return before.total();
  }
  after.left = join(before, after.left);
  return after.total();
}

function totalRightEdge(run: Run): Run {
  if (run.right) totalRightEdge(run.right);
  return run.total();
}

/**
 * The sizes of a list's lines along its axis, as a treap of runs. Any stretch of unmeasured lines is one node, so time
 * and memory depend on the lines that were visited, and not on how many there are.
 */
export class HeightTree {
  /** The size that an unmeasured line is taken to have. */
  estimate = 32;
  #root: Run | null = null;
  #seed = 1;
  #sample = 0;

  get count(): number {
    return this.#root?.lines ?? 0;
  }

  get length(): number {
    return this.#lengthOf(this.#root);
  }

  /** Moves the estimate to the mean each time that the sample has doubled. It must come to rest, or a jump never would. */
  refineEstimate(round: (length: number) => number): void {
    const measured = this.count - (this.#root?.unmeasured ?? 0);
    if (measured === 0 || measured < 2 * this.#sample || this.#sample >= largestSample) return;
    this.#sample = measured;
    this.estimate = Math.max(1, round(this.#root!.measuredLength / measured));
  }

  /** Starts again with lines of which nothing is known. */
  reset(count: number): void {
    this.splice(0, this.count, count);
    this.#sample = 0;
  }

  /** Where a line starts. */
  offsetOf(line: number): number {
    let offset = 0;
    for (let run = this.#root; run;) {
      const before = run.left?.lines ?? 0;
      if (line < before) run = run.left;
      else {
        offset += this.#lengthOf(run.left) + Math.min(line - before, run.count) * this.#sizeOf(run);
        line -= before + run.count;
        run = line > 0 ? run.right : null;
      }
    }
    return offset;
  }

  /** The line that holds an offset, or the nearest one. */
  lineAt(offset: number): number {
    if (offset <= 0) return 0;
    let line = 0;
    for (let run = this.#root; run;) {
      const before = this.#lengthOf(run.left);
      if (offset < before) run = run.left;
      else {
        const size = this.#sizeOf(run);
        offset -= before;
        line += run.left?.lines ?? 0;
        if (offset < run.count * size) return line + Math.min(run.count - 1, Math.floor(offset / size));
        offset -= run.count * size;
        line += run.count;
        run = run.right;
      }
    }
    return clamp(line, 0, this.count - 1);
  }

  sizeOf(line: number): number {
    const run = this.#runAt(line);
    return run ? this.#sizeOf(run) : 0;
  }

  setSize(line: number, size: number): void {
    if (this.#runAt(line)?.size !== size) this.splice(line, 1, 1, size);
  }

  /** Replaces lines with others, which are unmeasured unless a size is given. */
  splice(line: number, removed: number, added: number, size = NaN): void {
    const [before, rest] = this.#split(this.#root, line);
    const after = this.#split(rest, removed)[1];
    this.#root = join(this.#append(before, added, size), after);
  }

  /** Adds to the last run where the size is the same, so that even rows stay a few nodes. */
  #append(tree: Run | null, count: number, size: number): Run | null {
    if (count === 0) return tree;
    let last = tree;
    while (last?.right) last = last.right;
    if (!last || !Object.is(last.size, size)) return join(tree, this.#newRun(count, size));
    last.count += count;
    return totalRightEdge(tree!);
  }

  #split(run: Run | null, lines: number): [Run | null, Run | null] {
    if (!run || lines === 0) return [null, run];
    const before = run.left?.lines ?? 0;
    if (lines <= before) {
      const [head, tail] = this.#split(run.left, lines);
      run.left = null;
      return [head, join(tail, run.total())];
    }
    const inside = lines - before;
    const [head, tail] = this.#split(run.right, Math.max(0, inside - run.count));
    const cut = inside < run.count ? this.#newRun(run.count - inside, run.size) : null;
    run.count = Math.min(run.count, inside);
    run.right = head;
    return [run.total(), join(cut, tail)];
  }

  #runAt(line: number): Run | null {
    let run = this.#root;
    while (run) {
      const before = run.left?.lines ?? 0;
      if (line < before) run = run.left;
      else if (line < before + run.count) break;
      else {
        line -= before + run.count;
        run = run.right;
      }
    }
    return run;
  }

  #newRun(count: number, size: number): Run {
    this.#seed = (this.#seed * 48271) % 2147483647;
    return new Run(count, size, this.#seed >> 1);
  }

  #sizeOf(run: Run): number {
    return Number.isNaN(run.size) ? this.estimate : run.size;
  }

  #lengthOf(run: Run | null): number {
    return run ? run.measuredLength + run.unmeasured * this.estimate : 0;
  }
}
