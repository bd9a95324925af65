import { expect, test } from 'vitest';
import { folder } from '../../test/command.js';

test('a document that the heap cannot hold is refused, with the way to a larger heap', async () => {
  const { shell } = folder({ 'a.json': `{"rows":[${'{},'.repeat(2_000_000)}{}]}` });
  expect(await shell('NODE_OPTIONS=--max-old-space-size=64 dictkit convert a.json --to xml')).toEqual({
    status: 1,
    out: '',
    err: expect.stringMatching(/^a\.json: .*memory.*--max-old-space-size=.*\n$/),
  });
});
