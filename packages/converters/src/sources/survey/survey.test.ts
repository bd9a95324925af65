import { isDict } from '@dictkit/dict-manip';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { all, converted, file } from '../../../test/sources.js';
import { anyXml } from '../../../test/xml-samples.js';
import {
  chooseRows,
  convertSource,
  csvToJson,
  jsonToJsonl,
  readSourceRows,
  type ConvertSettings,
} from '../../index.js';

/** Longer than the values that are read whole, so that the JSON around it is taken apart. */
const LONG = 'x'.repeat(33_000);

const { dict } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom('?', '?', '', null),
    fc.array(tie('value'), { maxLength: 3 }),
    tie('dict'),
  ),
  dict: fc.dictionary(fc.constantFrom('a', 'b', '7', 'text', '__proto__'), tie('value'), { maxKeys: 3 }),
}));
const anyJson = fc.array(dict, { minLength: 1, maxLength: 4 }).map((rows) => JSON.stringify({ n: 1, rows }));

const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(
      fc.constantFrom('a', 'b', 'text'),
      fc.subarray([' a="?"', ' k="?"', ' text="?"']),
      fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('', '?'),
        fc.array(fc.oneof(tie('element'), fc.constant('?')), { maxLength: 3 }),
      ),
    )
    .map(
      ([tag, attributes, content]) => `<${tag}${attributes.join('')}>${[content].flat().join('')}</${tag}>`,
    ),
}));
const xmlRows = fc
  .array(fc.array(element, { maxLength: 3 }), { minLength: 2, maxLength: 4 })
  .map((rows) => `<all>${rows.map((row) => `<r n="?">${row.join('')}</r>`).join('')}</all>`);

/** Gives each `?` a text of its own. */
function numbered(text: string) {
  const values: string[] = [];
  return { input: text.replaceAll('?', () => `v${values.push(`v${values.length + 1};`)};`), values };
}

const outcome = (source: any, settings: ConvertSettings) =>
  converted(source, settings).catch(({ code, reason }) => ({ code, reason }));

test.each([
  ['JSON', anyJson, 'rows'],
  ['XML', xmlRows, 'all.r'],
])('every value in the rows of %s reaches the table', async (_, documents, records) => {
  await fc.assert(
    fc.asyncProperty(
      documents.map(numbered),
      fc.constantFrom(undefined, '+'),
      async ({ input, values }, join) => {
        const { text, warnings } = await converted(input, { to: 'csv', records, join });
        expect(values.filter((value) => !text.includes(value))).toEqual([]);
        expect(warnings.filter(({ code }) => code === 'COLUMN_LEFT_OUT')).toEqual([]);
      },
    ),
  );
});

test('no path of XML has two forms, in a table or with uniform', async () => {
  function addForms(value: unknown, path: string, forms: Map<string, string>) {
    const form = Array.isArray(value) ? 'list' : typeof value;
    expect(forms.get(path) ?? form).toBe(form);
    forms.set(path, form);
    if (Array.isArray(value)) for (const item of value) addForms(item, `${path}[]`, forms);
    else if (isDict(value))
      for (const key of Object.keys(value)) addForms(value[key], `${path}.${key}`, forms);
  }
  await fc.assert(
    fc.asyncProperty(xmlRows, async (xml) => {
      const uniform = await converted(xml, { records: 'all.r', uniform: true });
      addForms(JSON.parse(uniform.text), '', new Map());

      const rows = csvToJson((await converted(xml, { to: 'csv' })).text, {
        delimiter: ',',
        skipRows: 0,
        onWarning() {},
      });
      const columns = Object.keys(rows[0]!);
      expect(columns.filter((name) => columns.some((other) => other.startsWith(`${name}.`)))).toEqual([]);
      const forms = new Map();
      for (const [name, cell] of rows.flatMap((row) => Object.entries(row)))
        if (cell) addForms(cell.startsWith('[') ? JSON.parse(cell) : cell, name, forms);
    }),
  );
});

test('a pipe gives what a file gives', async () => {
  const documents = fc.oneof(anyJson, xmlRows, anyXml);
  await fc.assert(
    fc.asyncProperty(
      documents,
      fc.integer({ min: 1, max: 40 }),
      fc.constantFrom('csv', 'jsonl'),
      async (text, size, to) => {
        const source = file(undefined, text, size);
        expect(await outcome(source, { to })).toEqual(await outcome(file(undefined, text), { to }));
        // A pipe keeps nothing for a reading that was not promised.
        expect(source.opened.slice(0, -1)).not.toContain(false);
      },
    ),
  );
});

test('the survey of streamed XML finds the columns that a survey of its rows does', async () => {
  const settings = fc.record(
    {
      xml: fc.constantFrom('full', 'sans-attributes'),
      trim: fc.boolean(),
      stripNamespaces: fc.boolean(),
      alwaysList: fc.constant(['a']),
      innerText: fc.constant(['text']),
      innerXml: fc.constant(['b']),
    },
    { requiredKeys: [] },
  );
  await fc.assert(
    fc.asyncProperty(fc.oneof(xmlRows, anyXml), settings, async (xml, given) => {
      const { text } = await converted(xml, { ...given, to: 'csv' });
      expect(text).toBe((await converted(xml, { ...given, to: 'csv', where: () => true })).text);
    }),
    { numRuns: 300 },
  );
});

test('rows that are passed over for their form have no column that the others lack', async () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom('', 'a"\\', -1.5e-7, true, null),
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom('a', '.', '(', '7'), tie('value'), { maxKeys: 2 }),
    ),
  }));
  const row = fc.record({ k: value }, { noNullPrototype: true });
  await fc.assert(
    fc.asyncProperty(row, fc.array(row, { maxLength: 3 }), fc.boolean(), async (usual, late, asLines) => {
      const rows = [...Array(70).fill(usual), ...late];
      const text = asLines ? jsonToJsonl(rows) : JSON.stringify(rows, null, 1);
      const everyRow = await outcome(text, { to: 'csv', where: () => true });
      expect(await outcome(text, { to: 'csv' })).toEqual(everyRow);
    }),
    { numRuns: 300 },
  );
});

test('JSON that streams gives the rows that it gives in memory', async () => {
  const step = fc.constantFrom('.a', '.b', '.7', '[0]', '[1]', '[*]', '.*');
  await fc.assert(
    fc.asyncProperty(anyJson, fc.array(step, { maxLength: 3 }), fc.nat(5), async (json, steps, at) => {
      const text = json.replaceAll('?', () => (at-- === 0 ? LONG : '?'));
      for (const records of [undefined, `rows${steps.join('')}`]) {
        const held = (async () => chooseRows(JSON.parse(text), { records }).rows)();
        const streamed = converted(file('a.json', text, 4096), { to: 'jsonl', records }).then(({ text }) =>
          text
            .split('\n')
            .slice(0, -1)
            .map((line) => JSON.parse(line)),
        );
        const [a, b] = await Promise.all([held, streamed].map((rows) => rows.catch(({ code }) => code)));
        expect(JSON.stringify(b)).toBe(JSON.stringify(a));
      }
    }),
  );
});

describe('readings', () => {
  const rows = (row: string) => row.repeat(20_000);

  test.each<[string, ConvertSettings]>([
    [`<all>${rows('<r n="1"><a>x</a></r>')}</all>`, {}],
    [`<all>${rows('<r n="1"><a>x</a></r>')}</all>`, { fields: ['a'] }],
    [`<all>${rows('<r n="1"><a>x</a></r>')}</all>`, { records: 'all.r', where: 'n=1' }],
    [`{"data":[${rows('{"n":{"a":"text"}},')}{}]}`, { records: 'data' }],
    [`{"data":[["name","n"],${rows('["some text",1],')}[]]}`, {}],
    [rows('{"n":{"a":"text"}}\n'), {}],
  ])('case %# is read to its end only twice', async (text, settings) => {
    let ends = 0;
    const source = {
      *open() {
        yield text;
        ends++;
      },
    };
    await converted(source, { ...settings, to: 'csv' });
    expect(ends).toBe(2);
  });

  test.each([
    ['{"at":1,"data":{"all":[', '{"n":"1"},', 'data.all'],
    ['<r>', '<i n="1"/>', 'r.i'],
  ])('an endless document that starts %s flows from a full path', async (start, row, records) => {
    const source = {
      *open() {
        yield start;
        for (;;) yield row.repeat(1000);
      },
    };
    expect((await convertSource(source, { records, to: 'jsonl' }).next()).value).toMatch(/^{"n":"1"}\n/);
    expect((await readSourceRows(source, { records }).next()).value).toEqual({ n: '1' });
    expect(await all(convertSource(source, { records, to: 'csv', head: 1 }))).toEqual(['n\n1\n']);
  });
});

test.each<[string, string, string[]]>([
  ['<f>a<b/><c/><b/><r n="1"/><r n="2"/></f>', 'n\n1\n2\n', []],
  ['<!DOCTYPE f [<!ATTLIST f k CDATA "1">]><f><r n="1"/><r n="2"/></f>', 'n\n1\n2\n', []],
  [`{'by': {'a', '${LONG}'}, 'r': [{'n': 1}]}`, 'n\n1\n', ['WONKY_JSON']],
  ['{"by":{"a":1,"a":2},"r":[{"n":1}]}', 'n\n1\n', []],
  ['{"r":[{"n":1,"n":2}]}', 'n\n2\n', ['REPEATED_KEY']],
  ['{"r":[{"m":1}],"r":[{"n":2}]}', 'm,n\n1,\n,2\n', ['REPEATED_KEY']],
  [`{by:'${LONG}',r:[{n:1,}], /* end */}`, 'n\n1\n', ['WONKY_JSON']],
  [`{"by":"${LONG + LONG}"} {"by":1}`, `by\n${LONG + LONG}\n1\n`, ['JSON_LAYOUT']],
  ['<f><r n="a & b"/><r n="2"/></f>', 'n\na & b\n2\n', ['WONKY_XML']],
])('case %# is warned of only as far as it concerns the rows', async (input, text, codes) => {
  const result = await converted(input, { to: 'csv' });
  expect([result.text, result.warnings.map(({ code }) => code)]).toEqual([text, codes]);
});

test.each([
  [`{"by":"${LONG}","r":[{"n":1},\n{"n":`, 'BAD_JSON'],
  [`{"r":[{"n":1}],"by":["${LONG}"\n1]}`, 'BAD_JSON'],
  ['<f><r n="1"/>\n<r n="2"/>', 'BAD_XML'],
])('case %# is an error before any row, also if it is too large to read whole', async (input, code) => {
  const pieces = convertSource(input, { to: 'jsonl', limits: { maxInputBytes: 10 } });
  await expect(pieces.next()).rejects.toMatchObject({ code, line: 2 });
});

test('a value that contains itself still has its rows chosen', () => {
  const shop = { items: [] as object[] };
  shop.items.push({ n: 1, shop }, { n: 2, shop });
  expect(chooseRows(shop).records).toBe('items');
});
