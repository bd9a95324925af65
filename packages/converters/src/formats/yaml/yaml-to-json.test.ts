import { describe, expect, test } from 'vitest';
import { codesOf, outcomeOf } from '../../../test/outcome.js';
import { pythonWith } from '../../../test/python.js';
import { all, converted, file } from '../../../test/sources.js';
import { mergeSources } from '../../index.js';
import { yamlToJson } from '../../yaml.js';

const read = (text, options = {}) => outcomeOf((watched) => yamlToJson(text, { ...options, ...watched }));

test.each([
  ['[no, On, y, 2026-03-01, 12:30, 1_000, 0b1]', ['no', 'On', 'y', '2026-03-01', '12:30', '1_000', '0b1']],
  ['[0150, -007, 00.5, 0, 0.5]', ['0150', '-007', '00.5', 0, 0.5]],
  ['[True, ~, 0x1F, 0o17, +3, 1e3, -.inf, .nan, "1"]', [true, null, 31, 15, 3, 1000, -Infinity, NaN, '1']],
  ['[-18446744073709551617, 0xFFFFFFFFFFFFFFFF]', [-18446744073709551617n, 2n ** 64n - 1n]],
  ['{2.50: a, 0x1F: b, ~: c, True: d, &k 5: *k}', { '2.50': 'a', '0x1F': 'b', '~': 'c', True: 'd', 5: 5 }],
  ['[!!str 5, !!int "010", !!float 1, ! 5, !!timestamp 2026-03-01]', ['5', 10, 1, '5', '2026-03-01']],
  ['', null],
  ['# nothing\n', null],
  ['--- 1\n---\n--- [2]\n', [1, null, [2]]],
  [Buffer.from('\ufeffa: é\r\n', 'utf16le'), { a: 'é' }],
])('reads %j', (text, value) => expect(read(text)).toEqual({ value, warnings: [] }));

test("a dict's own keys win over merged ones, and an earlier merged dict over a later one", () => {
  const text = '- &a {p: 1, q: 1}\n- &b {q: 2, r: 2, s: 2}\n- {p: 3, <<: [*a, *b], s: 3, "<<": 3}';
  expect(yamlToJson(text)![2]).toEqual({ p: 3, q: 1, r: 2, s: 3, '<<': 3 });
  expect(yamlToJson('{<<: {a: 1}, <<: {b: 2}}')).toEqual({ a: 1, b: 2 });
});

test('an alias is a copy', () => {
  const { a, b, c } = yamlToJson('a: &x {list: [1]}\nb: *x\nc: {<<: *x}') as any;
  a.list.push(2);
  expect([b, c]).toEqual([{ list: [1] }, { list: [1] }]);
});

test('an unknown tag is kept, with a warning', () => {
  const outcome = read(
    '%TAG !e! tag:e.org,2026:\n---\n- !Ref 1.10\n- !Join [a, !Sub b]\n- !!binary aGk=\n- !e!p {x: 1}\n- !k a: 1',
  );
  expect(outcome.value).toEqual([
    { '!Ref': '1.10' },
    { '!Join': ['a', { '!Sub': 'b' }] },
    { '!!binary': 'aGk=' },
    { '!<tag:e.org,2026:p>': { x: 1 } },
    { '!k a': 1 },
  ]);
  expect(outcome.warnings).toMatchObject([{ code: 'UNKNOWN_TAG', line: 3 }]);
});

test('a decimal that a number cannot hold is a warning', () => {
  expect(read('\na: 99999999999999.99').warnings).toMatchObject([{ code: 'NUMBER_ROUNDED', line: 2 }]);
});

test.each([
  ['a: 1\nb: 2\n"a": 3', 3, /"a" is in this dict twice/],
  ['<<: {a: 1}\na: 2\na: 3', 3, /twice/],
  ['<<: {a: 1}\n<<: {a: 2}', 2, /Two merge keys/],
  ['a: 1\n<<: 5', 2, /merge key/],
  ['a: &x\n  b: *x', 2, /inside its own anchor/],
  ['a: &x 1\n---\nb: *x', 3, /no anchor/],
  ['a:\r\n  b: {{ name }}', 2, /template/],
  ['a:\n\tb: 1', 2, /Indent with spaces/],
  ['a: !!int x', 1, /does not fit/],
  ['a: !!str [x]', 1, /does not fit/],
  ['a: "open', 1, /not closed/],
])('refuses %j at its line', (text, line, reason) => {
  expect(read(text).error).toMatchObject({ code: 'BAD_YAML', line, reason: expect.stringMatching(reason) });
});

describe('limits', () => {
  const chain = (count, item) =>
    Array.from({ length: count }, (_, at) => `k${at + 1}: &a${at + 1} ${item(`*a${at}`)}\n`).join('');

  test.each([
    ['lists', (alias) => `[${Array(9).fill(alias)}]`],
    ['merges', (alias) => `{x: {<<: ${alias}}, y: {<<: ${alias}}}`],
  ])('bound what aliases expand to in %s', (_, item) => {
    const { error } = read(`k0: &a0 {}\n${chain(40, item)}`, { limits: { maxEntityChars: 50_000 } });
    expect(error).toMatchObject({ code: 'LIMIT', reason: expect.stringContaining('limits.maxEntityChars') });
  });

  test('bound the depth, also that which aliases make', () => {
    const limits = { maxDepth: 3 };
    expect(read('- - - 1', { limits }).value).toEqual([[[1]]]);
    for (const text of ['- - - - 1', '['.repeat(5000), `k0: &a0 1\n${chain(3, (alias) => `[${alias}]`)}`]) {
      expect(read(text, { limits }).error?.code).toBe('LIMIT');
    }
    expect(read('['.repeat(100_000), { limits: { maxDepth: Infinity } }).error?.code).toBe('LIMIT');
  });
});

test.each([
  ['a: 1 # note', true],
  ['a: | # note\n  text\n', true],
  ['a: |\n  text\n# note\n', true],
  ['a: "x # y"\nb: x#y\nc: |\n  # text\n', undefined],
])('tells whether %j has comments', (text, hasComments) => {
  expect.assertions(1);
  yamlToJson(text, { onDetect: (detected) => expect(detected.hasComments).toBe(hasComments) });
});

describe('as a source', () => {
  test('documents are rows, but for empty ones', async () => {
    const source = file('a.yml', '---\nid: 1\n---\n# gone\n---\nid: 2\n---\n');
    expect(await converted(source, { to: 'csv' })).toMatchObject({ text: 'id\n1\n2\n', warnings: [] });
    expect(codesOf(await converted(source, { to: 'yaml' }))).toEqual(['DOCUMENTS_JOINED']);
  });

  test('keeps digits, the order of keys, and what is a tag', async () => {
    const text = "b: 3.10\n'2019': 99999999999999.99\nc: 1.0\nd: !Ref x\ne:\n  '!Ref': x\n";
    expect((await converted(file('a.yaml', text), { to: 'yaml' })).text).toBe(text);
  });

  test('an empty file adds nothing to a merge', async () => {
    const pieces = mergeSources([file('a.yaml', 'a: 1'), file('b.yaml', '# later')], { to: 'yaml' });
    expect((await all(pieces)).join('')).toBe('a: 1\n');
  });
});

const python = pythonWith('yaml');

test.skipIf(python.isMissing)('reads what PyYAML writes, anchors and all', () => {
  const shared = {
    texts: ['no', '0150', '', 'a: b', 'two\nlines\n', ' é ', 'long '.repeat(40)],
    n: [1, -2.5e-9, null, true],
  };
  const script =
    'v = json.load(sys.stdin)\nfor flow in (False, True): print(yaml.dump([v, v], default_flow_style=flow, explicit_start=True))';
  const text = python.run(script, JSON.stringify(shared));
  expect(String(text)).toContain('*id001');
  expect(read(text)).toEqual({ value: Array(2).fill([shared, shared]), warnings: [] });
});
