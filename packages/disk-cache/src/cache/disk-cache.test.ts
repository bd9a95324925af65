import { once } from 'node:events';
import { existsSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { inProcess } from '../../test/processes.js';
import { echo, filesIn, scratch, spied, stopClock, thrownBy } from '../../test/support.js';
import { diskCache, inspectCache } from '../index.js';

test('the wrapper has the name and length of the function, and passes no this', () => {
  const cached = diskCache(
    function pair(this: unknown, _a: number, _b: number) {
      return this;
    },
    { targetDir: scratch() },
  );
  expect([cached.name, cached.length, { cached }.cached(1, 2)]).toEqual(['pair', 2, undefined]);
});

test('by default, sixteen results are kept and the least used goes', () => {
  const cached = spied(echo, { maxSize: undefined });
  for (const key of [0, ...Array(17).keys()]) cached(key);
  expect([cached.stats().size, cached.has(0), cached.has(1)]).toEqual([16, true, false]);
});

test('the source is the version, unless one is given', () => {
  const options = { targetDir: scratch(), name: 'f' };
  const edits = [() => 'first', () => 'second', () => 'first'];
  expect(edits.map((fn) => diskCache(fn, options)())).toEqual(['first', 'second', 'first']);
  expect(edits.map((fn) => diskCache(fn, { ...options, version: '1' })())).toEqual(Array(3).fill('first'));
});

test('a hit is a promise exactly when the miss was', async () => {
  const targetDir = scratch();
  const fn = (kind) => ({ plain: 1, promise: Promise.resolve(2), thenable: { then: (go) => go(3) } })[kind];
  for (const cached of [spied(fn, { targetDir }), spied(expect.unreachable, { targetDir })]) {
    const results = ['plain', 'promise', 'thenable'].map((kind) => cached(kind));
    expect(results.map((result) => result instanceof Promise)).toEqual([false, true, true]);
    expect(await Promise.all(results)).toEqual([1, 2, 3]);
  }
});

test('a throw or rejection reaches every caller as it is, and is not stored', async () => {
  const error = new Error('no');
  const throwing = spied(() => {
    throw error;
  });
  expect([thrownBy(throwing), thrownBy(throwing), throwing.runs]).toEqual([error, error, 2]);
  const rejecting = spied(() => Promise.reject(error));
  const [first, second] = await Promise.all([rejecting().catch(echo), rejecting().catch(echo)]);
  expect([first === error, second === error, rejecting.runs, rejecting.has()]).toEqual([
    true,
    true,
    1,
    false,
  ]);
});

test('a refresh that throws leaves the old result', () => {
  const cached = spied(() => (cached.runs === 1 ? 'old' : JSON.parse('')));
  cached();
  expect(cached.refresh).toThrow(SyntaxError);
  expect(cached()).toBe('old');
});

test('a function may call its own cache', () => {
  const fibonacci = spied((n) => (n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2)), { maxSize: 100 });
  expect([fibonacci(40), fibonacci.runs]).toEqual([102_334_155, 41]);
});

test('overlapping calls get copies even of a result that is left out', async () => {
  const cached = spied(async () => [], { shouldCache: () => false });
  const [first, second] = await Promise.all([cached(), cached()]);
  expect([first === second, cached.runs, cached.has(), cached.codes]).toEqual([false, 1, false, []]);
});

test('a result expires by its age, however often it is used', () => {
  const moveClock = stopClock();
  const cached = spied(() => cached.runs, { ttlSeconds: 1.5 });
  const after = (seconds) => (moveClock(seconds), cached());
  expect([after(0), after(1), after(0.5), after(0.01), after(1), after(-60)]).toEqual([1, 1, 1, 2, 2, 3]);
});

test('a throwing shouldCache is reported', () => {
  const cached = spied(echo, { shouldCache: JSON.parse });
  expect([cached('{'), cached.has('{'), cached.codes]).toEqual(['{', false, ['HOOK_FAILED']]);
});

test.each([
  [{ shouldCache: async () => false }, 'HOOK_FAILED'],
  [{ shouldCache: async () => JSON.parse('') }, 'HOOK_FAILED'],
  [{ writeConverter: String, readConverter: async (data) => String(data) }, 'CONVERTER_FAILED'],
  [{ writeConverter: String, readConverter: async () => JSON.parse('') }, 'CONVERTER_FAILED'],
])('an async hook or converter is reported, and the function runs: %#', (options, code) => {
  const cached = spied(echo, options);
  expect([cached('a'), cached('a'), cached.runs, cached.codes[0]]).toEqual(['a', 'a', 2, code]);
  expect(cached.errors[0].message).toContain('must be synchronous');
});

test.each([() => JSON.parse(''), async () => JSON.parse('')])(
  'an onError that fails does not fail the call, and the error becomes a warning: %#',
  async (onError) => {
    const warned = once(process, 'warning');
    expect(spied(echo, { onError, shouldCache: JSON.parse })('{')).toBe('{');
    expect((await warned)[0]).toMatchObject({ name: 'DiskCacheError', code: 'HOOK_FAILED' });
  },
);

test('nothing is made until there is something to keep', () => {
  const targetDir = join(scratch(), 'later');
  const cached = spied(echo, { targetDir });
  expect([cached.has(1), cached.delete(1), cached.clear(), cached.stats().size]).toEqual([
    false,
    false,
    undefined,
    0,
  ]);
  spied(echo, { targetDir, maxSize: 0 })(1);
  expect(existsSync(targetDir)).toBe(false);
});

test('targetDir may be a file URL', () => {
  const targetDir = join(scratch(), 'a #b');
  spied(echo, { targetDir: pathToFileURL(targetDir) })(1);
  spied(echo, { targetDir: pathToFileURL(targetDir).href })(2);
  expect(filesIn(targetDir, '.result')).toHaveLength(2);
});

test('a relative targetDir stays where it was when the cache was made', async () => {
  const dir = scratch();
  await inProcess(`
    process.chdir(${JSON.stringify(dir)});
    const cached = diskCache(function one() { return 1; }, { targetDir: 'cache' });
    process.chdir(${JSON.stringify(scratch())});
    cached();`);
  expect(inspectCache(join(dir, 'cache'))).toMatchObject([{ name: 'one', size: 1 }]);
});

describe('as a decorator', () => {
  /** Node cannot run decorators, so this compiles them as a user's build would. */
  function runCompiled(source: string, options = {}) {
    const compilerOptions = { target: ts.ScriptTarget.ES2022, ...options };
    const setUp = `
      const targetDir = ${JSON.stringify(scratch())};
      let runs = 0;
      const attempt = (action) => { try { return action(); } catch (error) { return error.message; } };`;
    return inProcess(setUp + ts.transpileModule(source, { compilerOptions }).outputText);
  }

  test('this is passed on, and is part of the key', async () => {
    const results = await runCompiled(`
      class Scale {
        constructor(public factor) {}
        toJSON() { return this.factor; }
        @diskCache({ targetDir }) times(x) { runs++; return this.factor * x; }
        @diskCache({ targetDir }) static label() { return this.name; }
      }
      class Ruler extends Scale {}
      const [two, three] = [new Scale(2), new Scale(3)];
      say([
        [two.times(5), new Scale(2).times(5), three.times(5), runs],
        [Scale.label(), Ruler.label()],
        [two.times.delete.call(two, 5), two.times.has.call(two, 5), two.times.has.call(three, 5)],
        two.times.refresh.call(three, 1),
        attempt(() => two.times.has(5)),
      ]);`);
    const misuse = expect.stringContaining('obj.times.has.call(obj');
    expect(results).toEqual([[10, 10, 15, 2], ['Scale', 'Ruler'], [true, false, true], 3, misuse]);
  });

  test('an instance without toJSON needs key, which is called with this', async () => {
    const results = await runCompiled(`
      class Client {
        host = 'a';
        @diskCache({ targetDir }) bare() {}
        @diskCache({ targetDir, key(path) { return [this.host, path]; } }) async get(path) { return ++runs; }
      }
      const other = Object.assign(new Client(), { host: 'b' });
      say([attempt(() => other.bare()), await new Client().get('/'), await new Client().get('/'), await other.get('/')]);`);
    expect(results).toEqual([expect.stringContaining('`this` is an instance of Client'), 1, 1, 2]);
  });

  test.each([
    ['@diskCache({ targetDir }) get a() { return 1; }', {}, 'for methods'],
    ['@diskCache({ targetDir }) a() {}', { experimentalDecorators: true }, 'experimentalDecorators'],
    ['@diskCache({ targetDir }) [Symbol.iterator]() {}', {}, 'name option'],
  ])('%s is refused (%j)', async (member, options, message) => {
    expect(await runCompiled(`say(attempt(() => { class A { ${member} } }))`, options)).toContain(message);
  });
});

test('an error names its cache, its option and its place in fields', () => {
  const cached = spied(() => ({ rows: [echo] }));
  cached();
  expect(cached.errors).toMatchObject([{ cacheName: 'subject', option: 'writeConverter', path: '.rows[0]' }]);
  expect(thrownBy(() => cached({ done: echo }))).toMatchObject({ option: 'key', path: '.done' });
  expect(thrownBy(() => spied(echo, { maxSize: -1 })).option).toBe('maxSize');
});

test('a synchronous function gets no stale result, except in place of a throw', () => {
  const moveClock = stopClock();
  const options = { ttlSeconds: 1, staleSeconds: 60, staleIfErrorSeconds: 60 };
  const cached = spied(() => (cached.runs < 3 ? cached.runs : JSON.parse('')), options);
  const after = (seconds) => (moveClock(seconds), cached());
  expect([after(0), after(2), after(2), cached.codes]).toEqual([1, 2, 2, ['REFRESH_FAILED']]);
});

test('after set, a hit is a promise if the function is known to return one', async () => {
  const declared = diskCache(
    async function load(_: number) {
      return 0;
    },
    { targetDir: scratch() },
  );
  const [seen, plain] = [spied(() => Promise.resolve(0)), spied(echo)];
  await seen(0);
  const hits = [declared, seen, plain].map((cached) => (cached.set([1], 1), cached(1)));
  expect(hits.map((hit) => hit instanceof Promise)).toEqual([true, true, false]);
  expect(thrownBy(() => plain.set(1, 1)).message).toContain('an array of arguments');
});

test('a file that has been read before is still seen to change, though its size and time are kept', () => {
  const path = join(scratch(), 'input.txt');
  const write = (text) => (writeFileSync(path, text), utimesSync(path, 1, 1));
  write('one');
  stopClock()(60);
  const cached = spied(() => readFileSync(path, 'utf8'), { files: () => path });
  expect([cached(), cached(), cached.runs]).toEqual(['one', 'one', 1]);
  const { ctimeMs } = statSync(path);
  while (statSync(path).ctimeMs === ctimeMs) write('two');
  expect(cached()).toBe('two');
});

test('a default maxSize that is too small for a script is reported in its next run', () => {
  const targetDir = scratch();
  const runs = [1, 2].map(() => {
    const cached = spied(echo, { targetDir });
    for (let key = 0; key < 20; key++) cached(key);
    return cached.codes;
  });
  expect(runs).toEqual([[], ['CACHE_TOO_SMALL']]);
});

test('it is not reported when the evicted results had expired anyway', () => {
  const moveClock = stopClock();
  const cached = spied(echo, { ttlSeconds: 10 });
  for (let i = 0; i < 60; i++) cached((moveClock(1), i % 20));
  expect(cached.codes).toEqual([]);
});
