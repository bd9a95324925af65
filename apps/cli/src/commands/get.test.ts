import { expect, test } from 'vitest';
import { folder, quiet } from '../../test/command.js';

const INPUT = '{"s":"a \\"b\\"","big":12345678901234567890,"none":null,"l":[{"n":1},{"n":"x"}]}';

test.each([
  ['s', 'a "b"\n'],
  ['s --json', '"a \\"b\\""\n'],
  ['big', '12345678901234567890\n'],
  ['none', 'null\n'],
  ['l[0]', '{\n  "n": 1\n}\n'],
  ['l[*]', '{"n":1}\n{"n":"x"}\n'],
  ['l[*].n', '1\nx\n'],
])('get %s', async (args, out) => expect(await folder().run(`get ${args}`, INPUT)).toEqual(quiet(out)));

test.each(['l[2]', 'l[*].m'])('the absent path %s exits 1', async (path) => {
  expect(await folder({ 'a.json': INPUT }).run(`get ${path} a.json`)).toEqual({
    status: 1,
    out: '',
    err: expect.stringMatching(/^a\.json: Nothing .*\n$/),
  });
});
