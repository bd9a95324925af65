import { jsonToXlsx } from 'dictkit/converters/xlsx';
import { expect, test } from 'vitest';
import { folder, quiet } from '../../test/command.js';

test('the table lines up wide characters, and escapes and shortens examples', async () => {
  const input = `名前\tnote\tlong\n猫\t"a\n\x1b[2J"\t${'x'.repeat(60)}\n${'犬\t\t\n'.repeat(299)}\t\ty\n`;
  const { out } = await folder().run('inspect', input);
  expect(out.split('\n').slice(0, 9)).toEqual([
    'Format        tsv',
    'Encoding      utf-8',
    'Delimiter     tab',
    'Records       301',
    '',
    'Path  Types   Filled  Example',
    '名前  string    >99%  猫',
    'note  string     <1%  a\\n\\u001b[2J',
    `long  string      1%  ${'x'.repeat(39)}…`,
  ]);
});

test('the suggested flags work when pasted into a shell', async () => {
  const { run, shell } = folder({ 'a.json': `{"it's":0,"the $rows":[{"it's":1,"a.b":[{"c d":2}]}]}` });
  const flags = (await run('inspect a.json')).out.trimEnd().split('\n').at(-1);
  expect(await shell(`dictkit convert a.json --to csv ${flags}`)).toEqual(quiet('s,c d\n1,2\n'));
});

test('--json', async () => {
  const { out, err } = await folder().run('inspect --json', '<r><i n="1"/><i/></r>');
  expect(err).toBe('');
  expect(JSON.parse(out)).toEqual({
    format: 'xml',
    encoding: 'utf-8',
    records: 'r.i',
    count: 2,
    tables: [{ path: 'r.i', count: 2 }],
    fields: [{ path: 'n', types: ['string'], fillRate: 0.5, example: '1' }],
  });
});

test('--json escapes what a terminal would act on', async () => {
  const { out } = await folder().run('inspect --json', '[{"a\u009b":"\u202eb\u2028"}]');
  expect(out).toMatch(/^[ -~\n]+$/);
  expect(JSON.parse(out).fields[0].example).toBe('\u202eb\u2028');
});

test('lists the sheets of a workbook', async () => {
  const place = folder({ 'a.xlsx': jsonToXlsx({ March: [{ a: 1 }], April: [{ b: 2 }] }) });
  const { out } = await place.run('inspect a.xlsx --sheet 2');
  expect(out).toMatch(/Format +xlsx\nSheet +April\nSheets +1 March, 2 April\n/);
});
