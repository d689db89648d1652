import { setImmediate, setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** Afterwards a `WeakRef` is empty unless something still holds its target. */
export async function collectGarbage(): Promise<void> {
  setFlagsFromString('--expose-gc');
  // A WeakRef holds its target until the turn in which it was made or read has ended.
  await setImmediate();
  runInNewContext('gc')();
}

/** The classes of the targets that outlive a collection. It asks again, as V8's compiler holds what it is working on. */
export async function stillHeld(references): Promise<string[]> {
  for (let attempt = 1; ; attempt++) {
    await collectGarbage();
    const held = references.flatMap((each) => each.deref()?.constructor.name ?? []);
    if (held.length === 0 || attempt === 5) return held;
    await setTimeout(100 * attempt);
  }
}
