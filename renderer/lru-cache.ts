/** A map that owns its values: it releases the least recently used ones once together they cost more than `budget`. */
export class LruCache<Key, Value> {
  private readonly entries = new Map<Key, { key: Key; value: Value; cost: number; used: number }>();
  private readonly budget: number;
  private readonly release: (value: Value) => void;
  private spent = 0;
  private clock = 0;

  constructor(budget: number, release: (value: Value) => void = () => {}) {
    this.budget = budget;
    this.release = release;
  }

  get(key: Key): Value | undefined {
    const entry = this.entries.get(key);
    if (entry) entry.used = ++this.clock;
    return entry?.value;
  }

  /** `key` must be new. The value is kept until the next `add`, whatever it costs. */
  add(key: Key, value: Value, cost = 1): Value {
    // Freeing a quarter at a time keeps the sort rare, and a hit needs no reordering.
    if (this.spent + cost > this.budget) this.shrinkTo(this.budget * 0.75 - cost);
    this.entries.set(key, { key, value, cost, used: ++this.clock });
    this.spent += cost;
    return value;
  }

  delete(key: Key): void {
    const entry = this.entries.get(key);
    if (!entry) return;
    this.entries.delete(key);
    this.spent -= entry.cost;
    this.release(entry.value);
  }

  keys(): Key[] {
    return [...this.entries.keys()];
  }

  clear(): void {
    this.shrinkTo(-1);
  }

  private shrinkTo(limit: number): void {
    for (const { key } of [...this.entries.values()].sort((a, b) => a.used - b.used)) {
      if (this.spent <= limit) return;
      this.delete(key);
    }
  }
}
