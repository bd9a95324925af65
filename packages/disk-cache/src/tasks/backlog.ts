import { setImmediate } from 'node:timers';
import { complete, type Task } from './task.js';

/** How long tasks may keep the event loop at a time. */
const SLICE_MS = 4;

/** How long callers go undisturbed after a slice, so that a burst of them does not pay for one each. */
const REST_MS = 2;

interface Job {
  task: Task<unknown>;
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

/** Does tasks one after another, in slices between which the event loop turns. */
export class Backlog {
  /** The backlogs with work left. Each turn of the event loop goes to one of them, however many there are. */
  static readonly #waiting = new Set<Backlog>();

  /** How many slices have begun. A task can tell from this whether it was interrupted. */
  slices = 0;
  readonly #jobs: Job[] = [];
  readonly #aroundSlice: (slice: () => void) => void;
  #working = false;
  #restUntil = 0;

  constructor(aroundSlice: (slice: () => void) => void) {
    this.#aroundSlice = aroundSlice;
  }

  /** Does a task, and those before it, without interruption. */
  now<Value>(task: Task<Value>): Value {
    return this.#add(task, Infinity) as Value;
  }

  /** Does a task in its turn. It returns a promise only if that takes more than one slice. */
  soon<Value>(task: Task<Value>): Value | Promise<Value> {
    this.advance(); // Or tasks could come faster than one slice for each turn of the event loop gets through.
    return this.#add(task, this.#jobs.length === 0 ? SLICE_MS : 0) as Value | Promise<Value>;
  }

  /** Does a slice if one is due, for a program that never lets the event loop turn. */
  advance(): void {
    if (this.#jobs.length > 0 && !this.#working && performance.now() > this.#restUntil) this.#work(SLICE_MS);
  }

  #add(task: Task<unknown>, sliceMs: number): unknown {
    // A task may call the user's code, which may use the cache.
    if (this.#working) return complete(task);
    let ending: { value: unknown } | { error: unknown } | undefined;
    const job: Job = {
      task,
      resolve: (value) => (ending = { value }),
      reject: (error) => (ending = { error }),
    };
    this.#jobs.push(job);
    if (sliceMs > 0) this.#work(sliceMs);
    if (!ending) return new Promise((resolve, reject) => Object.assign(job, { resolve, reject }));
    if ('error' in ending) throw ending.error;
    return ending.value;
  }

  #work(sliceMs: number): void {
    const end = performance.now() + sliceMs;
    this.slices++;
    this.#working = true;
    try {
      this.#aroundSlice(() => {
        do this.#step();
        while (this.#jobs.length > 0 && performance.now() < end);
      });
    } finally {
      this.#working = false;
      if (this.#jobs.length > 0) this.#goOnLater();
    }
  }

  #step(): void {
    const job = this.#jobs[0]!;
    try {
      const step = job.task.next();
      if (!step.done) return;
      job.resolve(step.value);
    } catch (error) {
      job.reject(error);
    }
    this.#jobs.shift();
  }

  #goOnLater(): void {
    this.#restUntil = performance.now() + REST_MS;
    if (Backlog.#waiting.size === 0) setImmediate(Backlog.#giveTurn);
    Backlog.#waiting.add(this);
  }

  static #giveTurn(): void {
    const next = Backlog.#waiting.values().next().value!;
    Backlog.#waiting.delete(next);
    if (Backlog.#waiting.size > 0) setImmediate(Backlog.#giveTurn);
    if (next.#jobs.length > 0) next.#work(SLICE_MS);
  }
}
