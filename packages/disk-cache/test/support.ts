import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { diskCache } from '../src/index.js';

/** A new directory that lasts for one test. */
export function scratch() {
  const dir = mkdtempSync(join(tmpdir(), 'dictkit-cache-'));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  return dir;
}

/** The files under a directory whose names end in `ending`. */
export function filesIn(dir: string, ending = '') {
  return (readdirSync(dir, { recursive: true }) as string[])
    .map((name) => join(dir, name))
    .filter((path) => path.endsWith(ending) && statSync(path, { throwIfNoEntry: false })?.isFile());
}

/** A cached function that notes its `runs`, and the `errors` that it reports, with their `codes`. */
export function spied(fn: (...args: any[]) => any, options: any = {}): any {
  const notes = { runs: 0, errors: [] as any[], codes: [] as string[] };
  const cached: any = diskCache((...args: any[]) => (cached.runs++, fn(...args)), {
    name: 'subject',
    version: 1,
    onError(error) {
      notes.errors.push(error);
      notes.codes.push(error.code);
    },
    ...(options.store || options.targetDir ? {} : { targetDir: scratch() }),
    ...options,
  });
  return Object.assign(cached, notes);
}

/** Makes an empty place, and gives a function that opens a `spied` cache on it. */
export type Opener = (shared?: object) => (more?: object, fn?: (...args: any[]) => any) => any;

export const echo = (value?: any) => value;

/** A promise to be settled by the test. */
export function gate<Value = void>() {
  let open!: (value: Value) => void;
  const opened = new Promise<Value>((resolve) => (open = resolve));
  return { open, opened };
}

/** Waits until a check stops throwing, however busy the machine is. */
export const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 150_000, interval: 5 });

/** What a function throws. */
export function thrownBy(action: () => unknown): any {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

/** Stops `Date.now()` for one test, and returns a function that moves it. */
export function stopClock() {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  return (seconds: number) => vi.setSystemTime(Date.now() + seconds * 1000);
}
