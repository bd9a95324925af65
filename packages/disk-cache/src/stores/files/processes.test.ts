import { chmodSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { inProcess, start } from '../../../test/processes.js';
import { filesIn, scratch, spied } from '../../../test/support.js';

const text = (key) => `${key},`.repeat(2000);

/** The source of a cache that `spied(text, options)` shares, and of the list of `codes` that it reports. */
const opening = (options, kind = '') => `
  const text = ${text}, codes = [];
  const cached = diskCache(${kind}(key) => text(key), { name: 'subject', version: 1, onError: (e) => codes.push(e.code), ...${JSON.stringify(options)} });`;

test('a result outlives its process, and a promise stays a promise', async () => {
  const body = `
    const cached = diskCache(function pid() { return Promise.resolve(process.pid); }, { targetDir: ${JSON.stringify(scratch())} });
    cached().then(say);`;
  expect(await inProcess(body)).toBe(await inProcess(body));
});

test('processes that race get right results, and the next write restores the limit', async () => {
  const options = { targetDir: scratch(), maxSize: 10, cacheMethod: 'LRU' };
  const work = (seed) => `${opening(options)}
    let wrong = 0;
    for (let i = 0; i < 400; i++) {
      const key = (i * i + ${seed}) % 29;
      if (i % 50 === 7) cached.delete(key);
      // A damaged line makes somebody compact the journal under the others.
      if (i % 60 === 9) fs.appendFileSync(${JSON.stringify(filesIn(options.targetDir, 'journal')[0])}, 'damaged\\n');
      if ((i % 40 === 3 ? cached.refresh(key) : cached(key)) !== text(key)) wrong++;
    }
    say({ wrong, codes });`;
  // This cache has its index before the race, so it must learn of every file from the journal.
  const cached = spied(text, options);
  cached('first');
  const reports = await Promise.all([1, 2, 3, 4].map((seed) => inProcess(work(seed))));
  expect(reports).toEqual(Array(4).fill({ wrong: 0, codes: [] }));
  expect(cached.stats().size).toBeLessThanOrEqual(10 + 4);
  cached('last');
  expect(cached.stats().size).toBeLessThanOrEqual(10);
});

test('processes that race while refreshes run get right results, within the limit', async () => {
  const options = { targetDir: scratch(), maxSize: 10, ttlSeconds: 0.002, staleSeconds: 600 };
  const work = (seed) => `${opening({ ...options, lock: seed % 2 === 0 }, 'async ')}
    let wrong = 0;
    for (let i = 0; i < 300; i++) {
      const key = (i * i + ${seed}) % 23;
      if (i % 50 === 7) cached.delete(key);
      if (i % 40 === 3) cached.set([key], text(key));
      if ((await cached(key)) !== text(key)) wrong++;
    }
    const { hits, misses } = cached.stats();
    process.on('exit', () => say({ wrong, codes, refreshed: hits + misses > 300 }));`;
  const reports = await Promise.all([1, 2, 3, 4].map((seed) => inProcess(work(seed))));
  expect(reports).toEqual(Array(4).fill({ wrong: 0, codes: [], refreshed: true }));
  const cached = spied(text, options);
  cached('last');
  expect(cached.stats().size).toBeLessThanOrEqual(10);
});

test('a delete that arrives during the write wins', async () => {
  const options = { targetDir: scratch(), maxSize: 2 };
  const body = `${opening(options)}
    const other = diskCache(text, { name: 'subject', version: 1, ...${JSON.stringify(options)} });
    cached(1);
    const rename = fs.renameSync;
    fs.renameSync = (from, to) => (other.delete(2), rename(from, to));
    (await import('node:module')).syncBuiltinESMExports();
    const right = cached(2) === text(2);
    cached(3); // The deleted result takes up no room.
    say([right, [1, 2, 3].filter((key) => cached.has(key)), codes]);`;
  expect(await inProcess(body)).toEqual([true, [1, 3], []]);
});

test('processes get right results while another keeps clearing', async () => {
  const options = { targetDir: scratch(), maxSize: 5 };
  const work = (action) => `${opening(options)}
    let wrong = 0;
    for (let i = 0; i < 400; i++) { ${action}; if (cached(i % 7) !== text(i % 7)) wrong++; }
    say(wrong);`;
  const clear = `if (i % 3 === 0) clearCache(${JSON.stringify(options.targetDir)})`;
  expect(await Promise.all([work(''), work(''), work(clear)].map((body) => inProcess(body)))).toEqual([
    0, 0, 0,
  ]);
});

test.each([
  ['a writer', {}, 'cached(3)'],
  ['a refresh in the background', { ttlSeconds: 0.001, staleSeconds: 600, lock: true }, 'await cached(2)'],
])('%s killed at any step leaves no wrong result, no excess and no leftovers', async (_, own, call) => {
  let leftovers = 0;
  for (let fatalStep = 1; ; fatalStep++) {
    const options = { targetDir: scratch(), maxSize: 2 };
    const survivor = spied(text, options);
    survivor(1);
    survivor(2);
    const { ended } = start(`${opening({ ...options, ...own })}
      let step = 0;
      for (const name of ['writeFileSync', 'renameSync', 'unlinkSync']) {
        const real = fs[name];
        fs[name] = (target, data) => {
          if (++step < ${fatalStep}) return real(target, data);
          if (name === 'writeFileSync') real(target, data.slice(0, data.length >> 1));
          process.kill(process.pid, 'SIGKILL');
        };
      }
      (await import('node:module')).syncBuiltinESMExports();
      ${call};`);
    if ((await ended).signal !== 'SIGKILL') break;
    leftovers += filesIn(options.targetDir, '.tmp').length;

    for (const cached of [survivor, spied(text, options)]) {
      for (const key of [3, 4, 1, 2]) {
        expect(cached(key)).toBe(text(key));
        expect(cached.stats().size).toBeLessThanOrEqual(2);
      }
      expect(cached.codes).toEqual([]);
    }
    expect(filesIn(options.targetDir, '.tmp')).toEqual([]);
  }
  expect(leftovers).toBe(3); // half written, written, and listed in the journal
});

test('when files cannot grow, calls return their results and leave nothing behind', async () => {
  const targetDir = scratch();
  const body = `${opening({ targetDir })} say([cached(1) === text(1), cached(1) === text(1), codes]);`;
  expect(await inProcess(body, 'ulimit -f 2')).toEqual([true, true, ['WRITE_FAILED', 'WRITE_FAILED']]);
  expect([filesIn(targetDir, '.tmp'), filesIn(targetDir, '.result')]).toEqual([[], []]);
});

test('a read-only directory still gives hits', async () => {
  const targetDir = scratch();
  spied(text, { targetDir })(1);
  const files = filesIn(targetDir);
  const folders = [targetDir, dirname(files[0]!)];
  for (const path of [...files, ...folders]) chmodSync(path, 0o555);
  onTestFinished(() => folders.forEach((path) => chmodSync(path, 0o700)));
  const body = `${opening({ targetDir })}
    if (process.getuid() === 0) process.setuid(65534); // Modes do not bind root.
    const right = [1, 2].every((key) => cached(key) === text(key));
    let thrown;
    try { cached.delete(1); } catch (error) { thrown = error.code; }
    say({ right, thrown, ...cached.stats(), codes: [...new Set(codes)] });`;
  const expected = { right: true, thrown: 'DELETE_FAILED', hits: 1, size: 1, codes: ['WRITE_FAILED'] };
  expect(await inProcess(body)).toMatchObject(expected);
});

test('only the owner can read what the cache makes, and no argument is in it', async () => {
  const targetDir = join(scratch(), 'made');
  const options = JSON.stringify({ targetDir, lock: true });
  await inProcess(`await diskCache(function f() { return 1; }, ${options})('hunter2');`, 'umask 0');
  const files = filesIn(targetDir);
  const modes = (paths) => paths.map((path) => statSync(path).mode & 0o777);
  expect(modes(files)).toEqual([0o600, 0o600, 0o600]);
  expect(modes([targetDir, dirname(files[0]!)])).toEqual([0o700, 0o700]);
  expect(files.map((path) => path + readFileSync(path, 'latin1')).join()).not.toContain('hunter2');
});

test('a lock does not keep a process alive', async () => {
  const options = JSON.stringify({ targetDir: scratch(), lock: true, name: 'never' });
  expect(await inProcess(`diskCache(() => new Promise(() => say('ran')), ${options})();`)).toBe('ran');
});

test('a cache holds no file open between calls', async () => {
  const body = `for (let i = 0; i < 200; i++) { ${opening({ targetDir: scratch() })} cached(i); say(codes); }`;
  expect(await inProcess(body, 'ulimit -n 100')).toEqual([]);
});

test('without onError there is one process warning for each code', async () => {
  const { ended } = start(`
    const cached = diskCache(function maker() { return () => {}; }, { targetDir: ${JSON.stringify(scratch())} });
    cached(1); cached(2);`);
  expect((await ended).stderr.match(/\[UNCACHEABLE_RESULT\] DiskCacheError: Cache 'maker'/g)).toHaveLength(1);
});

test('the CommonJS build shares results with the ES one, and names its class', async () => {
  const options = { targetDir: scratch(), name: 'subject', version: 1 };
  spied(() => 'stored', options)();
  const body = `
    const common = (await import('node:module')).createRequire(process.cwd() + '/')('./dist/index.cjs');
    const modern = await import('./dist/index.js');
    say([common.diskCache(() => 0, ${JSON.stringify(options)})(), common.DiskCacheError.name, modern.DiskCacheError.name]);`;
  expect(await inProcess(body)).toEqual(['stored', 'DiskCacheError', 'DiskCacheError']);
});
