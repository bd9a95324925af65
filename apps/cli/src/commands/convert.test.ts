import { convertSource } from 'dictkit/converters';
import { expect, test } from 'vitest';
import { folder, quiet } from '../../test/command.js';

const BILLS =
  '<bills><bill no="1"><line part="a"/><line part="b"/></bill><bill no="2"><line part="c"/></bill></bills>';

test('the output format comes from --to, else the extension of -o, else it is JSON', async () => {
  const { run, read } = folder({ 'IN.CSV': 'a;b\n1;2\n' });
  const runs = ['-o a.csv --to jsonl', '-o b.TSV', '-o c.txt --indent 0'].map((flags) =>
    run(`convert IN.CSV ${flags}`),
  );
  expect(await Promise.all(runs)).toEqual([quiet(), quiet(), quiet()]);
  expect(['a.csv', 'b.TSV', 'c.txt'].map(read)).toEqual([
    '{"a":"1","b":"2"}\n',
    'a\tb\n1\t2\n',
    '[{"a":"1","b":"2"}]\n',
  ]);
});

test('the output is that of convertSource', async () => {
  let text = '';
  for await (const piece of convertSource(BILLS)) text += piece;
  expect(await folder().run('convert', BILLS)).toEqual(quiet(text));
});

test('a note names the rows that were chosen, and is no warning', async () => {
  expect(
    await folder({ 'b.xml': BILLS }).run(
      'convert b.xml --to csv --strict --field no=no --field p=line[*].part',
    ),
  ).toEqual({
    status: 0,
    out: 'no,p\n1,a\n1,b\n2,c\n',
    err: 'b.xml: note: The rows are at bills.bill. Choose others with --records.\n',
  });
});

test.each<[string, string | Buffer, string]>([
  [
    '--from csv --delimiter tab --skip-rows 1 --no-trim --to jsonl',
    'x\na\tb\n 1\t2,3\n',
    '{"a":" 1","b":"2,3"}\n',
  ],
  ['--encoding windows-1251 --columns a,b --to csv', Buffer.from([0xff, 0x2c, 0xfe]), 'a,b\nя,ю\n'],
  [
    '--types N=number,a,b=json --types ok=boolean --decimal , --delimiter ; --to jsonl',
    'n;a,b;ok\n1,5;[1];true\n',
    '{"n":1.5,"a,b":[1],"ok":true}\n',
  ],
  ['--types auto --nested --indent 0', 'a.b,c\n1,007\n', '[{"a":{"b":1},"c":"007"}]\n'],
  [
    '--to csv --out-delimiter ; --bom --newline crlf --no-escape-formulas',
    'a,b\n=1,2\n',
    '\ufeffa;b\r\n=1;2\r\n',
  ],
  [
    '--to xml --root r --item i --indent 0 --declaration',
    'text\n1\n',
    '<?xml version="1.0" encoding="UTF-8"?>\n<r><i><text>1</text></i></r>\n',
  ],
  [
    '--xml sans-attributes --always-list b,c --trim --strip-namespaces --indent 0',
    '<a k="1"><n:b> 2 </n:b></a>',
    '{"a":{"b":["2"]}}\n',
  ],
  [
    '--records bills.bill --field p=line[*].part --lists collect --to jsonl',
    BILLS,
    '{"p":["a","b"]}\n{"p":["c"]}\n',
  ],
])('%s', async (flags, input, out) => {
  expect(await folder().run(`convert ${flags}`, input)).toEqual(quiet(out));
});

test('--fields keeps the order of its file, and --field adds to it', async () => {
  const { run } = folder({
    'map.json': '{"z": "a", "2025": {"from": ["no", "b"]}, "2024": {"from": "c", "default": 0}}',
  });
  expect(await run('convert --fields map.json --field e=a --to csv', '{"a":1,"b":2}\n{"c":3}\n')).toEqual(
    quiet('z,2025,2024,e\n1,2,0,1\n,,3,\n'),
  );
});

test.each([
  ['wonky JSON', `{z: 'a', // it's "2024": {\n '2025': 'a', /* } */ 2024: {from: ['a']},}`],
  ['UTF-16', Buffer.from('\ufeff{"z": "a", "2025": "a", "2024": "a"}', 'utf16le')],
])('--fields keeps the order of %s', async (_, map) => {
  const { out } = await folder({ map }).run('convert --fields map --to csv', 'a\n1\n');
  expect(out).toBe('z,2025,2024\n1,1,1\n');
});

test.each(['-', '/dev/stdin'])('--fields %s reads standard input', async (name) => {
  const { run } = folder({ 'a.csv': 'a\n1\n' });
  expect(await run(`convert a.csv --fields ${name} --to csv`, '{"n":"a"}')).toEqual(quiet('n\n1\n'));
  expect(await run(`convert --fields ${name}`, '{"n":"a"}')).toMatchObject({ status: 2 });
});

test.each([
  ['{\n"a": }', /^map\.json:2: /],
  ['["a"]', /^map\.json: Expected a dict/],
])('the fault in the fields file %j is given its name', async (map, message) => {
  expect(await folder({ 'map.json': map }).run('convert --fields map.json', 'a\n1\n')).toEqual({
    status: 1,
    out: '',
    err: expect.stringMatching(message),
  });
});
