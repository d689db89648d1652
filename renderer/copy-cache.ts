import { LruCache } from './lru-cache.ts';

interface Entry<Copy> {
  readonly original: WeakRef<object>;
  readonly copy: Copy;
  readonly variant: string;
  /** All the copies of its original. */
  readonly family: Map<string, Entry<Copy>>;
}

/**
 * A back end's copies of objects, within a budget. It keeps no original alive, and as new copies come it releases
 * those whose original has been collected.
 */
export class CopyCache<Original extends object, Copy> {
  private readonly families = new WeakMap<Original, Map<string, Entry<Copy>>>();
  private readonly entries: LruCache<Entry<Copy>, Entry<Copy>>;
  private addsUntilSweep = 0;

  constructor(budget: number, release: (copy: Copy) => void) {
    this.entries = new LruCache(budget, ({ copy, variant, family }) => {
      family.delete(variant);
      release(copy);
    });
  }

  get(original: Original, variant = ''): Copy | undefined {
    const entry = this.families.get(original)?.get(variant);
    return entry && this.entries.get(entry)!.copy;
  }

  /** The copy must be new, and must not refer to its original. */
  add(original: Original, copy: Copy, cost: number, variant = ''): Copy {
    if (--this.addsUntilSweep < 0) this.sweep();
    const family = this.families.get(original) ?? new Map<string, Entry<Copy>>();
    const entry = { original: new WeakRef(original), copy, variant, family };
    this.families.set(original, family.set(variant, entry));
    return this.entries.add(entry, entry, cost).copy;
  }

  clear(): void {
    this.entries.clear();
  }

  /** Costs each `add` a few steps, however many copies there are. */
  private sweep(): void {
    const entries = this.entries.keys();
    for (const entry of entries) if (!entry.original.deref()) this.entries.delete(entry);
    this.addsUntilSweep = entries.length >> 2;
  }
}
