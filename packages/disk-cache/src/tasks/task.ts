/** Work that grows with the number of results. It yields wherever it may be interrupted, at least every millisecond or so. */
export type Task<Value> = Generator<void, Value, void>;

/** How many small things a task does between two yields. */
export const BATCH = 128;

export function* forEach<Item>(items: Iterable<Item>, action: (item: Item) => void): Task<void> {
  let done = 0;
  for (const item of items) {
    action(item);
    if (++done % BATCH === 0) yield;
  }
}

/** Does a task without interruption. */
export function complete<Value>(task: Task<Value>): Value {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}
