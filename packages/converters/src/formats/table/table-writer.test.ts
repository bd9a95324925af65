import { expect, test } from 'vitest';
import { all } from '../../../test/sources.js';
import { convertSource } from '../../index.js';

const linesOf = async (input, settings = {}) =>
  (await all(convertSource(input, { to: 'table', ...settings }))).join('').split('\n');

test('columns line up, also beside wide and combining characters', async () => {
  const rows = [{ town: '東京', n: 1 }, { town: 'Orle\u0301ans', n: null, at: { x: [2] } }, { town: '🙂' }];
  expect(await linesOf(JSON.stringify(rows))).toEqual([
    'town     n  at.x',
    '-------  -  ----',
    '東京     1',
    'Orle\u0301ans     [2]',
    '🙂',
    '',
  ]);
});

test('a long cell is cut, and control characters are escaped', async () => {
  const rows = [{ 'a\n': '猫'.repeat(99) }, { 'a\n': '\x1b[2J\u202e\t' }];
  const [name, , long, codes] = await linesOf(JSON.stringify(rows));
  expect([name, long, codes]).toEqual(['a\\n', `${'猫'.repeat(23)}…`, '\\u001b[2J\\u202e\\t']);
});

test('rows come before the input ends, and a later, wider value is whole', async () => {
  let given = 0;
  function* open() {
    yield 'a,b\n';
    for (given = 0; given < 100; given++) yield '1,x\n'.repeat(1000);
  }
  await convertSource({ name: 'a.csv', open }, { to: 'table' }).next();
  expect(given).toBeLessThan(50);
  expect((await linesOf(`a,b\n${'1,x\n'.repeat(1000)}12345,y\n`)).at(-2)).toBe('12345  y');
});

test('a header alone is written, and rows without keys are a warning', async () => {
  expect(await linesOf('a,b\n', { from: 'csv' })).toEqual(['a  b', '-  -', '']);
  const codes: string[] = [];
  expect(await linesOf('[{}]', { onWarning: ({ code }) => codes.push(code) })).toEqual(['']);
  expect(codes).toEqual(['NO_COLUMNS']);
});
