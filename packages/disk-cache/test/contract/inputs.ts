import * as fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { echo, eventually, gate, type Opener, scratch } from '../support.js';

const read = (path) => (fs.existsSync(path) ? fs.readFileSync(path, 'utf8') : 'missing');

function fileWith(text: string) {
  const path = join(scratch(), 'input.txt');
  fs.writeFileSync(path, text);
  return path;
}

export function inputContract(opener: Opener) {
  describe('files', () => {
    test('a call is a miss once a file has changed, gone or appeared, and replaces its result', async () => {
      const open = opener({ files: (path) => [path] });
      const [cached, path] = [open({}, read), fileWith('one')];
      expect([await cached(path), await cached(path), await open().has(path)]).toEqual(['one', 'one', true]);
      fs.writeFileSync(path, 'two');
      expect([await cached.has(path), await cached.peek(path), await cached(path)]).toEqual([
        false,
        undefined,
        'two',
      ]);
      fs.rmSync(path);
      expect([await cached(path), await cached(path)]).toEqual(['missing', 'missing']);
      fs.writeFileSync(path, '');
      expect([await cached(path), cached.runs, (await cached.stats()).size, cached.codes]).toEqual([
        '',
        4,
        1,
        [],
      ]);
    });

    test('content counts and times do not, also below a directory', async () => {
      const dir = scratch();
      const path = join(dir, 'deep', 'input.txt');
      fs.mkdirSync(join(dir, 'deep'));
      fs.writeFileSync(path, 'one');
      fs.symlinkSync(dir, join(dir, 'loop'), 'junction');
      const cached = opener()({ files: () => pathToFileURL(dir) }, () => cached.runs);
      await cached();
      fs.utimesSync(path, 0, 0);
      expect(await cached()).toBe(1);
      fs.writeFileSync(path, 'two');
      expect(await cached()).toBe(2);
      fs.renameSync(path, `${path}.old`);
      expect([await cached(), await cached(), cached.codes]).toEqual([3, 3, []]);
    });

    test('a run whose file changes under it is neither stored nor shared', async () => {
      const { open: finish, opened } = gate();
      const path = fileWith('one');
      const cached = opener()({ files: echo }, () =>
        cached.runs === 1 ? opened.then(() => read(path)) : read(path),
      );
      const first = cached(path);
      await eventually(() => expect(cached.runs).toBe(1));
      fs.writeFileSync(path, 'two');
      expect(await cached(path)).toBe('two');
      finish();
      await first;
      fs.writeFileSync(path, 'one');
      expect(await cached(path)).toBe('one');
    });

    test('a stale result does not stand in for changed files', async () => {
      const options = { files: echo, ttlSeconds: 600, staleSeconds: 600, staleIfErrorSeconds: 600 };
      const [cached, path] = [opener()(options, async (path) => JSON.parse(read(path))), fileWith('1')];
      await cached(path);
      fs.writeFileSync(path, '{');
      await expect(cached(path)).rejects.toThrow(SyntaxError);
    });

    test('what cannot be read, or is no path, is reported, and the call runs uncached', async () => {
      const loop = join(scratch(), 'loop');
      fs.symlinkSync(loop, loop, 'junction');
      const cached = opener()({ files: echo });
      for (const given of [loop, [1], undefined, loop]) expect(await cached(given)).toEqual(given);
      expect([cached.runs, cached.codes]).toEqual([
        4,
        ['READ_FAILED', 'HOOK_FAILED', 'HOOK_FAILED', 'READ_FAILED'],
      ]);
    });
  });

  test('deps count towards the version', async () => {
    const open = opener();
    const [net, gross] = [(price) => price, (price) => price * 1.25];
    await open({ deps: [net, 25, { helper: net }] })(1);
    const hits = (...deps) => open({ deps }).has(1);
    expect(await hits((price) => price, 25, { helper: net })).toBe(true);
    expect([
      await hits(gross, 25, { helper: net }),
      await hits(net, '25', { helper: net }),
      await hits(net, 25, { helper: gross }),
      await hits(),
    ]).toEqual([false, false, false, false]);
    await open()(1);
    expect(await hits()).toBe(true);
  });

  describe('peek and set', () => {
    test('peek gives a copy, runs nothing and is no use', async () => {
      const cached = opener()({ maxSize: 2 });
      expect(await cached.peek()).toBeUndefined();
      for (const key of [undefined, ['b'], ['b']]) await cached(key);
      (await cached.peek(['b'])).value.pop();
      expect(await cached.peek(['b'])).toEqual({ value: ['b'] });
      for (let i = 0; i < 3; i++) expect(await cached.peek(undefined)).toStrictEqual({ value: undefined });
      await cached('c');
      expect([await cached.has(undefined), await cached.stats()]).toMatchObject([
        false,
        { hits: 1, misses: 3 },
      ]);
    });

    test('set stores a value as it is at that moment, or that of a promise', async () => {
      const open = opener();
      const [cached, value] = [open(), ['given']];
      await cached('a');
      const pending = cached.set(['a'], value);
      value.pop();
      expect([await pending, await cached.set(['b'], Promise.resolve(2))]).toEqual([undefined, undefined]);
      await expect(cached.set(['a'], Promise.reject(new Error('no')))).rejects.toThrow('no');
      expect([await open()('a'), await open()('b').then(echo), cached.runs]).toEqual([['given'], 2, 1]);
    });

    test('set outlasts a run that began before it', async () => {
      const open = opener();
      const { open: finish, opened } = gate<string>();
      const slow = open({}, () => opened);
      const pending = slow('a');
      await eventually(() => expect(slow.runs).toBe(1));
      await open().set(['a'], 'given');
      finish('older');
      expect([await pending, await slow('a')]).toEqual(['older', 'given']);
    });

    test('a value that cannot be stored takes the old result away', async () => {
      const cached = opener()();
      await cached('a');
      await cached.set(['a'], echo);
      expect([await cached.has('a'), cached.codes]).toEqual([false, ['UNCACHEABLE_RESULT']]);
    });
  });

  test('the default maxSize is reported once when it is too small, and a chosen one never', async () => {
    async function codesAfter(options, keys, passes) {
      const cached = opener()(options);
      for (let i = 0; i < keys * passes; i++) await cached(i % keys);
      return cached.codes;
    }
    expect(await codesAfter({}, 18, 2)).toEqual(['CACHE_TOO_SMALL']);
    expect(await codesAfter({ maxSize: 16 }, 18, 2)).toEqual([]);
    expect(await codesAfter({ maxBytes: 300 }, 10, 2)).toEqual([]);
    expect(await codesAfter({}, 36, 1)).toEqual([]);
  });
}
