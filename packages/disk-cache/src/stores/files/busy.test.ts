import { expect, test } from 'vitest';
import { inProcess } from '../../../test/processes.js';
import { scratch } from '../../../test/support.js';

/** Runs `body` where `refuse(name, times, ending)` makes a function of `fs` fail as on Windows. */
function withBusyFiles(body: string, code = 'EPERM') {
  return inProcess(`
    const { syncBuiltinESMExports } = await import('node:module');
    function refuse(name, times, ending = '.result') {
      const real = fs[name];
      fs[name] = (...paths) => {
        if (!paths.at(-1).endsWith(ending) || times-- <= 0) return real(...paths);
        throw Object.assign(new Error('In use'), { code: '${code}' });
      };
      syncBuiltinESMExports();
    }
    const targetDir = ${JSON.stringify(scratch())}, codes = [];
    const file = (ending) => targetDir + '/' + fs.readdirSync(targetDir, { recursive: true }).find((name) => name.endsWith(ending));
    const cached = diskCache((key) => key, { targetDir, name: 'f', maxSize: 2, onError: (error) => codes.push(error.code) });
    const kept = () => [1, 2, 3, 4].filter((key) => cached.has(key));
    ${body}
    say([kept(), codes]);`);
}

test.each(['EPERM', 'EBUSY', 'EACCES'])(
  'a rename or removal that fails with %s for a moment is tried again',
  async (code) => {
    const body = `refuse('renameSync', 3); refuse('unlinkSync', 3); [1, 2, 3].forEach((key) => cached(key));`;
    expect(await withBusyFiles(body, code)).toEqual([[2, 3], []]);
  },
);

test('a result that cannot be removed is passed over', async () => {
  const body = `cached(1); refuse('unlinkSync', Infinity, file('.result').slice(-47)); [2, 3, 4].forEach((key) => cached(key));`;
  expect(await withBusyFiles(body)).toEqual([[1, 4], []]);
});

test('when none can be removed, the result is stored, and the limit is restored later', async () => {
  const stuck = `refuse('unlinkSync', 12); [1, 2, 3].forEach((key) => cached(key));`;
  expect(await withBusyFiles(stuck)).toEqual([[1, 2, 3], ['DELETE_FAILED']]);
  expect(await withBusyFiles(`${stuck} cached(4);`)).toEqual([[3, 4], ['DELETE_FAILED']]);
});

test('a journal that cannot be replaced does not stop writes', async () => {
  const body = `
    cached(1);
    refuse('renameSync', Infinity, 'journal');
    fs.appendFileSync(file('journal'), 'damaged\\n');
    [2, 3, 4].forEach((key) => cached(key));`;
  expect(await withBusyFiles(body)).toEqual([[3, 4], ['WRITE_FAILED']]);
});
