import { expect, test } from 'vitest';
import { folder, quiet } from '../../test/command.js';

const ORDERS = JSON.stringify([
  {
    id: 1,
    'a,b': 0,
    tags: [{ k: 'size', v: 'S' }],
    links: [
      { rel: 'next', to: 'x' },
      { rel: 'last', to: 'y' },
    ],
  },
  { id: 2, 'a,b': 0, tags: [{ k: 'size', v: 'L' }], links: [] },
]);

test.each([
  [
    '--where id>=1 --where links[rel=next].to=x --field id --field links[rel=next].to',
    'id,links[rel=next].to\n1,x\n',
  ],
  [
    '--pivot tags=k,v --expand links --drop links.rel,["a,b"] --head 2',
    'id,tags.size,links.to\n1,S,x\n1,S,y\n',
  ],
  [
    '--field n=id --field links[*].to --no-keep-empty --file-field f',
    'f,n,links[*].to\na.json,1,x\na.json,1,y\n',
  ],
])('%s', async (flags, out) => {
  expect(await folder({ 'a.json': ORDERS }).run(`convert a.json --to csv ${flags}`)).toEqual(quiet(out));
});

test('of several inputs, each message names its own', async () => {
  const { run } = folder({ 'a.csv': 'n,m\n1,2\n', 'b.jsonl': '{"n":3}\n', 'c.jsonl': '{"n":3}\n{\n' });
  expect(await run('convert a.csv b.jsonl - --to csv', 'm,n\n5,4\n')).toEqual({
    status: 0,
    out: 'n,m\n1,2\n3,\n4,5\n',
    err: expect.stringMatching(/^b\.jsonl: warning: This input lacks "m".*--drop.*\n$/),
  });
  expect(await run('convert c.jsonl a.csv --to csv')).toMatchObject({
    status: 1,
    err: expect.stringMatching(/^c\.jsonl:\d/),
  });
});

test('--head ends the run while its input is still open', async () => {
  const { child, result } = folder().start('convert --from jsonl --to csv --head 1');
  child.stdin.write('{"n":1}\n{"n":2}\n');
  expect(await result).toEqual(quiet('n\n1\n'));
});

test.each([
  ['--where total', 'total>=100'],
  ['--pivot tag=k', 'tag=k,v'],
  ['--field city=', 'city=ship.city'],
])('%s is wrong usage, with an example', async (flags, example) => {
  expect(await folder().run(`convert ${flags}`, 'a,b\n1,2\n')).toEqual({
    status: 2,
    out: '',
    err: expect.stringContaining(example),
  });
});
