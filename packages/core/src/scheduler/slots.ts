/** Caps how many things run at once. Waiters go in order of arrival. */
export class Slots {
  private readonly waiting = new Set<() => void>();
  private used = 0;

  constructor(private size: number) {}

  async use<Value>(work: () => Promise<Value>): Promise<Value> {
    if (this.used < this.size) this.used++;
    else await new Promise<void>((resolve) => this.waiting.add(resolve));
    try {
      return await work();
    } finally {
      const [next] = this.used > this.size ? [] : this.waiting;
      if (next) this.waiting.delete(next);
      if (next) next();
      else this.used--;
    }
  }

  /** Lowers the limit by one, but never below 1. */
  shrink(): void {
    this.size = Math.max(1, this.size - 1);
  }
}

/** `Promise.all` over `items`, with at most `jobs` at a time. */
export function mapLimited<Item, Value>(
  items: readonly Item[],
  jobs: number,
  work: (item: Item) => Promise<Value>,
): Promise<Value[]> {
  const slots = new Slots(jobs);
  return Promise.all(items.map((item) => slots.use(() => work(item))));
}
