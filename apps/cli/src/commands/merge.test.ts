import { expect, test } from 'vitest';
import { folder, quiet } from '../../test/command.js';

test('files of any format and standard input merge into one of them', async () => {
  const { run, read } = folder({ 'a.json': '{"c":{"x":1,"l":[0]}}', 'b.xml': '<c x="2"/>' });
  expect(await run('merge a.json b.xml - --arrays concat --indent 0 -o a.json', '{"c":{"l":[3]}}')).toEqual(
    quiet(),
  );
  expect(read('a.json')).toBe('{"c":{"x":"2","l":[0,3]}}\n');
});

test('each message names its own file', async () => {
  const { run } = folder({ 'a.json': '{a:1}', 'b.json': '{\n"b":', 'c.json': '{}' });
  expect(await run('merge a.json b.json c.json')).toEqual({
    status: 1,
    out: '',
    err: expect.stringMatching(/^a\.json:1: warning: .*\nb\.json:2: .*\n$/),
  });
});
