import { diskCache, inspectCache } from 'dictkit/disk-cache';
import { expect, test } from 'vitest';
import { folder } from '../../test/command.js';

function filled() {
  const place = folder({ 'mine.txt': 'kept' });
  const targetDir = place.path('.');
  [1, 2].forEach((n) => diskCache((n: number) => n * 2, { targetDir, name: 'double' })(n));
  diskCache((n: number) => n / 2, { targetDir, name: 'half' })(1);
  return { ...place, targetDir };
}

test('stats', async () => {
  const { run, targetDir } = filled();
  expect((await run('cache stats .')).out).toMatch(
    /^Name +Results +Size\ndouble +2 +\d+ B\nhalf +1 +\d+ B\n$/,
  );
  expect(JSON.parse((await run('cache stats . --json')).out)).toEqual(inspectCache(targetDir));
});

test('clear deletes the results of one function or of all, and no other file', async () => {
  const { run, read, targetDir } = filled();
  expect(await run('cache clear . --name half')).toEqual({
    status: 0,
    out: '',
    err: '.: note: Deleted 1 result.\n',
  });
  expect(inspectCache(targetDir)).toMatchObject([{ name: 'double' }]);
  await run('cache clear .');
  expect([inspectCache(targetDir), read('mine.txt')]).toEqual([[], 'kept']);
});

test.each(['stats nowhere', 'clear mine.txt', 'clear . --name triple'])('cache %s fails', async (args) => {
  expect(await filled().run(`cache ${args}`)).toEqual({
    status: 1,
    out: '',
    err: expect.stringMatching(/^.+: .+\n$/),
  });
});
