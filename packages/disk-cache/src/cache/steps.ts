import { types } from 'node:util';

// A call goes through the same steps whether the function and the store answer at once or later. So the steps
// are written once, as generators: `yield* wait(x)` is an `await` that does not wait when `x` is no promise.

export type Steps<Value> = Generator<Promise<unknown>, Value, unknown>;

export function* wait<Value>(answer: Value | Promise<Value>): Steps<Value> {
  return (types.isPromise(answer) ? yield answer : answer) as Value;
}

/** Runs steps to their end. It returns a promise only if one of them had to wait. */
export function perform<Value>(steps: Steps<Value>): Value | Promise<Value> {
  const first = steps.next();
  return first.done ? first.value : finish(steps, first.value);
}

async function finish<Value>(steps: Steps<Value>, pending: Promise<unknown>): Promise<Value> {
  for (;;) {
    const step = await pending.then(
      (value) => steps.next(value),
      (error) => steps.throw(error),
    );
    if (step.done) return step.value;
    pending = step.value;
  }
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  try {
    return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
  } catch {
    return false; // A Proxy that refuses unknown keys.
  }
}
