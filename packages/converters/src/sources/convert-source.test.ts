import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { all, converted, file } from '../../test/sources.js';
import {
  convertSource,
  jsonToCsv,
  jsonToJsonl,
  readSourceRows,
  type ConvertSettings,
  type DataSource,
} from '../index.js';

const textOf = async (source: DataSource, settings: ConvertSettings) =>
  (await converted(source, { indent: 0, ...settings })).text;

describe('rows', () => {
  const TEXTS = {
    csv: 'k,v\né,"1,5"\nb,2\n',
    tsv: 'k\tv\né\t"1,5"\nb\t2\n',
    json: '[{"k":"é","v":"1,5"},{"k":"b","v":"2"}]\n',
    jsonl: '{"k":"é","v":"1,5"}\n{"k":"b","v":"2"}\n',
    xml: '<rows><row><k>é</k><v>1,5</v></row><row><k>b</k><v>2</v></row></rows>\n',
  };
  const formats = Object.keys(TEXTS) as (keyof typeof TEXTS)[];

  test.each(formats.flatMap((from) => formats.map((to) => [from, to] as const)))(
    '%s to %s',
    async (from, to) => {
      const records = from === 'xml' ? 'rows.row' : undefined;
      const result = await converted(file(undefined, TEXTS[from], 1), { to, records, indent: 0 });
      expect(result).toMatchObject({ text: TEXTS[to], warnings: [], detections: [{ format: from }] });
    },
  );

  test('a table has every column, as if all rows had been written at once', async () => {
    const cell = fc.oneof(fc.stringMatching(/^[a-z,"]*$/), fc.integer(), fc.record({ x: fc.boolean() }));
    const rows = fc.array(fc.dictionary(fc.constantFrom('a', 'b', 'c'), cell, { minKeys: 1 }), {
      minLength: 1,
    });
    await fc.assert(
      fc.asyncProperty(rows, fc.integer({ min: 10, max: 200 }), async (rows, size) => {
        expect(await textOf(file('a.jsonl', jsonToJsonl(rows), size), { to: 'csv' })).toBe(jsonToCsv(rows));
      }),
    );
  });

  test('a value in an unnamed last column is kept, however late', async () => {
    const text = await textOf(`a,b,\n${'1,2,\n'.repeat(1500)}3,4,late\n`, { to: 'csv' });
    expect([text.slice(0, 13), text.slice(-9)]).toEqual(['a,b,column_3\n', '3,4,late\n']);
  });

  test("columns keep the header's order, also without rows", async () => {
    expect(await textOf('z,10,9\na,b,c\n', { to: 'csv' })).toBe('z,10,9\na,b,c\n');
    expect(await textOf('z,10,9\n', { to: 'csv' })).toBe('z,10,9\n');
    expect(await textOf('p.x,7,p.y\na,b,c\n', { to: 'csv', nested: true })).toBe('p.x,7,p.y\na,b,c\n');
    expect(await textOf('z,9\na,b\n', { to: 'xml' })).toBe('<rows><row><z>a</z><_9>b</_9></row></rows>\n');
  });

  test('a source is told of every pass but the last that another follows', async () => {
    for (const to of ['csv', 'json'] as const) {
      const source = file('a.csv', 'a,b\n1,2\n');
      await converted(source, { to });
      expect(source.opened.indexOf(false)).toBe(source.opened.length - 1);
    }
  });

  test.each<[string, string, ConvertSettings]>([
    ['n\n', '1\n', { from: 'csv' }],
    ['', '{"n":"1"}\n', {}],
    ['[', '{"n":"1"},', {}],
    ['{"n":"1"}\n', '{"n":"1"}\n', { from: 'json' }],
    ['', '{"page":[{"n":"1"}]}\n', { records: 'page' }],
    ['<r>', '<i n="1"/>', { records: 'r.i' }],
  ])(
    'an endless source of %j and %j gives output, and is closed when that stops',
    async (start, row, settings) => {
      let open = 0;
      const source = {
        *open() {
          open++;
          try {
            yield start;
            for (;;) yield row.repeat(1000);
          } finally {
            open--;
          }
        },
      };
      for await (const piece of convertSource(source, { ...settings, to: 'jsonl', onWarning() {} })) {
        expect(piece.slice(0, 10)).toBe('{"n":"1"}\n');
        break;
      }
      expect(open).toBe(0);
    },
  );

  test.each<[ConvertSettings, string]>([
    [{}, 'a,b\n1,2\n'],
    [{ types: 'auto' }, 'a,b\n1,2\n'],
    [{ fields: { x: 'B', y: 'none' } }, 'x,y\n2,\n'],
  ])('a table becomes a table in one reading, with %j', async (settings, start) => {
    const source = {
      *open() {
        yield 'a,b\n';
        for (let count = 0; count < 1000; count++) yield '1,2\n'.repeat(1000);
        throw new Error('The end was read before any output.');
      },
    };
    const pieces = convertSource(source, { ...settings, to: 'csv' });
    expect((await pieces.next()).value.slice(0, start.length)).toBe(start);
    await pieces.return(undefined);
  });

  test.each<[ConvertSettings, string]>([
    [{ types: { a: 'json' } }, 'a.k\n1\n'],
    [{ fields: { x: { from: 'a', transformer: (text) => JSON.parse(text as string) } } }, 'x.k\n1\n'],
    [{ fields: { x: { from: 'none', default: { k: 1 } } } }, 'x.k\n1\n'],
  ])('a cell that becomes a dict has its own columns, with %j', async (settings, text) => {
    expect(await textOf('a\n"{""k"":1}"\n', { ...settings, from: 'csv', to: 'csv' })).toBe(text);
  });

  test.each([
    ['[[1,2]]', '`fields`'],
    ['[1]', '`records`'],
  ])('the rows of %s make no table, and the error has a remedy', async (input, remedy) => {
    await expect(converted(input, { to: 'csv' })).rejects.toThrow(remedy);
  });

  test("a writer's errors and warnings have the line of their row, and come once in two passes", async () => {
    await expect(converted('{"a":1}\n\n[2]\n', { to: 'csv' })).rejects.toMatchObject({
      code: 'BAD_VALUE',
      line: 3,
    });
    await expect(converted('a\nx\n\x07\n', { to: 'xml' })).rejects.toMatchObject({ line: 3 });
    expect((await converted('a,b\n1\n=x,2\n', { to: 'csv' })).warnings).toMatchObject([
      { code: 'SHORT_ROW', line: 2 },
      { code: 'FORMULA_ESCAPED', line: 3 },
    ]);
  });
});

test.each([
  ['a,b\n1,2\n3\n4,5\n', 'a short row'],
  ['{"a":1}\n{a:2}\n', 'a wonky line'],
  ['<a>x<b/></a>', 'mixed content'],
])('an error that onWarning throws ends the conversion of %j, which has %s', async (input) => {
  const onWarning = () => {
    throw new RangeError('strict');
  };
  await expect(all(convertSource(input, { onWarning }))).rejects.toThrow(RangeError);
});

describe('documents', () => {
  test.each<[string, ConvertSettings, string]>([
    ['{"n":12345678901234567890,"l":[{"a":1}]}', {}, '{"n":12345678901234567890,"l":[{"a":1}]}'],
    ['<a k="1"><e/><t u="2">x</t></a>', {}, '{"a":{"k":"1","e":"","t":{"u":"2","text":"x"}}}'],
    ['<a k="1"><e/><t u="2">x</t></a>', { xml: 'sans-attributes' }, '{"a":{"e":"","t":"x"}}'],
    ['<a><e/></a>', { xml: 'full' }, '{"a":{"e":{"text":null},"text":null}}'],
    ['<a><x:e xmlns:x="u">1</x:e></a>', { alwaysList: ['e'], stripNamespaces: true }, '{"a":{"e":["1"]}}'],
    ['<a k="1"><k>2</k><text u="3">x</text></a>', { to: 'xml' }, '<a k="1"><k>2</k><text u="3">x</text></a>'],
    [
      '<a><i k="1"/></a>',
      { to: 'xml', records: 'a.i', root: 'all', item: 'one' },
      '<all><one k="1" /></all>',
    ],
    ['{"a":{"text":"x","b":1}}', { to: 'xml' }, '<a><text>x</text><b>1</b></a>'],
    ['{"a":1,"b":2}', { to: 'xml' }, '<root><a>1</a><b>2</b></root>'],
    ['{"a":[1,2]}', { to: 'xml' }, '<root><a>1</a><a>2</a></root>'],
    ['{"a":1}', { to: 'xml', root: 'top' }, '<top><a>1</a></top>'],
    ['{"a":{"b":1}}', { to: 'csv' }, 'a.b\n1'],
    ['{"a":{"b":1}}', { records: 'a' }, '[{"b":1}]'],
    ['[{"a":[{"b":1}]},{"a":[{"b":2}]}]', { records: '[1].a' }, '[{"b":2}]'],
    ['<l><n>a</n><n/><n u="2">b</n></l>', { to: 'csv', records: 'l.n' }, 'text,u\na,\n"",\nb,2'],
    ['<l><n>a</n><n>b</n></l>', { records: 'l.n[-1]' }, '["b"]'],
    ['<l/>', { records: 'l.n' }, '[]'],
  ])('%s with %j', async (input, settings, output) => {
    expect(await converted(input, { indent: 0, ...settings })).toMatchObject({
      text: `${output}\n`,
      warnings: [],
    });
  });

  test.each(['compact', 'full'] as const)('a child beside text stays a child in %s XML', async (xml) => {
    expect(await textOf('<p k="1">hi<b>x</b></p>', { to: 'xml', xml })).toBe('<p k="1">hi<b>x</b></p>\n');
    expect(await textOf('<r><p>hi<b>x</b></p></r>', { to: 'xml', xml, records: 'r.p' })).toBe(
      '<rows><row>hi<b>x</b></row></rows>\n',
    );
  });

  test.each([
    ['[[1,2],[3]]', '<rows><row><item>1</item><item>2</item></row><row><item>3</item></row></rows>'],
    ['{"a":[[[1,2]]]}', '<root><a><item><item>1</item><item>2</item></item></a></root>'],
    ['[{"__proto__":[[{"k":1}]]}]', '<rows><row><__proto__><item><k>1</k></item></__proto__></row></rows>'],
  ])('the inner lists of %s are written as XML, with a warning', async (input, xml) => {
    expect(await converted(input, { to: 'xml', indent: 0 })).toMatchObject({
      text: `${xml}\n`,
      warnings: [{ code: 'INNER_LIST_WRAPPED' }],
    });
  });

  test('JSON and XML are indented unless told otherwise', async () => {
    expect((await converted('{"a":{"b":1}}')).text).toBe('{\n  "a": {\n    "b": 1\n  }\n}\n');
    expect((await converted('{"a":{"b":1}}', { to: 'xml' })).text).toBe('<a>\n  <b>1</b>\n</a>\n');
  });

  test('the chosen path is told once', async () => {
    const { detections } = await converted(Buffer.from('<r><i a="1"/><i a="2"/></r>'), { to: 'csv' });
    expect(detections).toEqual([{ format: 'xml', encoding: 'utf-8', records: 'r.i' }]);
  });

  test.each(['<r><i/></r>', '{"r":{"i":[{}]}}', '[{"r":{"i":[{}]}}]'])(
    'a wrong path in %s is an error',
    async (input) => {
      await expect(converted(input, { records: 'r.j' })).rejects.toMatchObject({ code: 'RECORDS_NOT_FOUND' });
    },
  );

  test('XML that is too large to read whole still streams', async () => {
    const xml = '<r><i a="1"/><i a="2"/></r>';
    const settings = { to: 'csv', limits: { maxInputBytes: 10 } } as const;
    expect(await textOf(xml, settings)).toBe('a\n1\n2\n');
    await expect(converted(xml, { ...settings, to: 'json' })).rejects.toThrow('`records`');
  });
});

test('a setting that belongs to another format is a warning', async () => {
  const { warnings } = await converted('<a/>', { skipRows: 1, bom: true, lists: 'zip' });
  expect(warnings).toMatchObject([
    { code: 'SETTING_UNUSED', message: expect.stringMatching(/skipRows.*lists.*bom/) },
  ]);
  expect((await converted('a\n1\n', { decimal: ',' })).warnings).toMatchObject([{ code: 'SETTING_UNUSED' }]);
});

test.each<[string, any]>([
  ['to', { to: 'ini' }],
  ['from', { from: 'ini' }],
  ['xml', { xml: 'tidy' }],
  ['lists', { lists: 'both', fields: { a: 'a' } }],
  ['outDelimiter', { to: 'csv', outDelimiter: '"' }],
])('a bad `%s` is named', async (name, settings) => {
  await expect(converted('<a/>', settings)).rejects.toMatchObject({
    code: 'BAD_OPTION',
    reason: expect.stringContaining(`\`${name}\``),
  });
});

test('something that is no source is refused', async () => {
  await expect(converted(5 as any)).rejects.toMatchObject({ code: 'BAD_INPUT' });
});

test('readSourceRows gives the rows of the table', async () => {
  const rows = readSourceRows('<r><i n="1"><t>a</t><t>b</t></i></r>', { fields: { n: 'n', t: 't[*]' } });
  expect(await all(rows)).toEqual([
    { n: '1', t: 'a' },
    { n: '1', t: 'b' },
  ]);
});

test('an element that `records` names is one row, though all its children repeat', async () => {
  const { text } = await converted('<a><b><c>1</c><c>2</c></b></a>', {
    to: 'csv',
    records: 'a.b',
    join: '+',
  });
  expect(text).toBe('c\n1+2\n');
});
