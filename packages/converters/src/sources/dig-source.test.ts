import { expect, test } from 'vitest';
import { all } from '../../test/sources.js';
import { digSource } from '../index.js';

test.each([
  ['{"a":{"b":null}}', 'a.b', [null]],
  ['{"a":{"b":1,"c":[2]}}', 'a.*', [1, [2]]],
  ['<r><i n="1"/></r>', 'r.i[*].n', ['1']],
  ['n,m\n1,2\n3,4\n', '[-1]', [{ n: '3', m: '4' }]],
  ['{"n":1}\n{}\n{"n":2}\n', '[*].n', [1, 2]],
  ['[{"n":1}]', '[*].m', []],
])('%j at %s', async (input, path, values) => expect(await all(digSource(input, path))).toEqual(values));

test('an absent path is an error', async () => {
  await expect(all(digSource('{"a":1}', 'b'))).rejects.toMatchObject({ code: 'PATH_NOT_FOUND' });
});

test('a path that starts with [*] streams', async () => {
  const settings = { limits: { maxInputBytes: 4 } };
  expect(await all(digSource('n\n1\n2\n', '[*].n', settings))).toEqual(['1', '2']);
  await expect(all(digSource('n\n1\n2\n', '[0].n', settings))).rejects.toMatchObject({ code: 'LIMIT' });
});
