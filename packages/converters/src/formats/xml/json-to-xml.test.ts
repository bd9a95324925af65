import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { outcomeOf } from '../../../test/outcome.js';
import { anyXml } from '../../../test/xml-samples.js';
import { jsonToXml, xmlToJson } from '../../index.js';

const write = (data: unknown, options: any = {}) =>
  outcomeOf((watched) => jsonToXml(data, { ...options, ...watched }));

describe('an element', () => {
  const shared = { n: 1 };

  test.each<[unknown, object, string]>([
    [{ a: 1, b: { c: true }, d: 5n }, {}, '<r><a>1</a><b><c>true</c></b><d>5</d></r>'],
    [{ a: null, b: '', c: {}, d: undefined }, {}, '<r><a /><b /><c /></r>'],
    [{ a: [1, null, { b: 2 }] }, {}, '<r><a>1</a><a /><a><b>2</b></a></r>'],
    [{ a: shared, b: shared }, {}, '<r><a><n>1</n></a><b><n>1</n></b></r>'],
    [new Date(0), {}, '<r>1970-01-01T00:00:00.000Z</r>'],
    [{ a: 1, b: [2], c: null, d: '' }, { favorAttributes: true }, '<r a="1" d=""><b>2</b></r>'],
    [{ b: { c: 1 }, a: 2, text: 't' }, {}, '<r a="2">t<b><c>1</c></b></r>'],
    [{ a: 1, text: null }, {}, '<r a="1" />'],
    [{ a: 1, text: '' }, {}, '<r a="1" />'],
    [{ a: 1, text: 0 }, { avoidTextAndElements: false }, '<r>0<a>1</a></r>'],
    [{ a: 1, text: [2, 3] }, {}, '<r><a>1</a><text>2</text><text>3</text></r>'],
    [{ '@a': 1, '@b': null, c: 2 }, {}, '<r a="1"><c>2</c></r>'],
    [{ '@a': 1, a: 2, text: 't' }, {}, '<r a="1">t<a>2</a></r>'],
    [{ '#text': 't', text: 'u', a: 1 }, {}, '<r a="1">t<text>u</text></r>'],
    [{ '#text': 't', '@a': 1, b: 2 }, {}, '<r a="1">t<b>2</b></r>'],
    [{ a: 1, text: 'u' }, { textKey: '#text' }, '<r><a>1</a><text>u</text></r>'],
    [{ a: 1, $: 't' }, { textKey: '$' }, '<r a="1">t</r>'],
    [{ _a: 1, _b: [2], c: 3, text: 't' }, { attributePrefix: '_' }, '<r a="1">t<_b>2</_b><c>3</c></r>'],
    [{ '@_a': 1, '@b': 2 }, { attributePrefix: '@_' }, '<r a="1" b="2" />'],
    [{ a: [['t', { b: 1 }, { c: [2] }]] }, {}, '<r><a b="1">t<c>2</c></a></r>'],
    [{ a: [[{ b: 1 }, { b: 2 }, 't']] }, {}, '<r><a>t<b>1</b><b>2</b></a></r>'],
    [JSON.parse('{"__proto__":{"@constructor":1}}'), {}, '<r><__proto__ constructor="1" /></r>'],
    [
      { '@a': '<&>"\'\t\n\r', text: '<&>"\t\n\r' },
      {},
      `<r a="&lt;&amp;&gt;&quot;'&#9;&#10;&#13;">&lt;&amp;&gt;"\t\n&#13;</r>`,
    ],
  ])('%o with %j', (r, options, xml) => {
    expect(write({ r }, options)).toEqual({ value: xml, warnings: [] });
  });

  test('an empty list writes nothing, with a warning', () => {
    expect(write({ r: { tags: [] } })).toEqual({
      value: '<r />',
      warnings: [{ code: 'EMPTY_LIST', message: expect.stringContaining('"r.tags"') }],
    });
  });

  const loop: any = { next: [] };
  loop.next.push(loop);

  test.each<[unknown, string, string]>([
    [{ a: [['t', 'u']] }, 'BAD_VALUE', '"r.a[0][1]"'],
    [{ a: [['t', { text: 'u' }]] }, 'BAD_VALUE', '"r.a[0][1].text"'],
    [{ a: [[['t']]] }, 'BAD_VALUE', '"r.a[0][0]"'],
    [{ a: [[{ '@b': 1 }, { '@b': 2 }]] }, 'BAD_VALUE', 'second attribute "b"'],
    [{ '@a': [1] }, 'BAD_VALUE', '"r.@a" is a list'],
    [{ '#text': {} }, 'BAD_VALUE', 'is a dict'],
    [{ a: new Map() }, 'BAD_VALUE', 'a Map'],
    [{ a: () => 1 }, 'BAD_VALUE', 'a function'],
    [{ a: new Date(NaN) }, 'BAD_VALUE', 'invalid Date'],
    [{ a: ['', 'x\0'] }, 'BAD_CHARACTER', '"r.a[1]" has the character U+0000'],
    [{ '@a': '\ud83d' }, 'BAD_CHARACTER', 'U+D83D'],
    [{ a: '\uffff' }, 'BAD_CHARACTER', 'U+FFFF'],
    [{ 'net price': 1 }, 'BAD_NAME', '"net price" at "r"'],
    [{ '@a="1" b': 1 }, 'BAD_NAME', '`invalidNames`'],
    [loop, 'CYCLE', '"r.next[0]"'],
  ])('%o is %s', (r, code, words) => {
    expect(write({ r }).error).toMatchObject({ code, reason: expect.stringContaining(words) });
  });
});

test('renaming leaves valid names alone, and numbers collisions', () => {
  const row = { 'a b': 1, a_b: 2, 'a/b': 3, a_b_2: 4, '1st': 5, '': 6, größe: 7, '@a b': 8 };
  expect(write({ 'my row': row }, { invalidNames: 'rename' })).toMatchObject({
    value:
      '<my_row a_b="8"><a_b_3>1</a_b_3><a_b>2</a_b><a_b_4>3</a_b_4><a_b_2>4</a_b_2><_1st>5</_1st><_>6</_><größe>7</größe></my_row>',
    warnings: [{ code: 'KEY_RENAMED', message: expect.stringContaining('"my row"') }],
  });
});

describe('the root', () => {
  test.each([[{}], [{ a: 1, b: 2 }], [{ a: [1, 2] }], [{ a: [] }], [[{ a: 1 }]], ['text'], [null]])(
    '%j has none',
    (data) => {
      expect(write(data).error).toMatchObject({
        code: 'BAD_ROOT',
        reason: expect.stringContaining('`root`'),
      });
    },
  );

  test.each([
    [{ a: [1] }, {}, '<a>1</a>'],
    [{ text: 1 }, {}, '<text>1</text>'],
    [{ a: 1 }, { root: 'r' }, '<r><a>1</a></r>'],
    [{ a: 1, b: 2 }, { root: 'r' }, '<r><a>1</a><b>2</b></r>'],
    [7, { root: 'r' }, '<r>7</r>'],
    [[1, { a: 2 }], { root: 'r' }, '<r><item>1</item><item><a>2</a></item></r>'],
    [[1], { root: 'r', item: 'text' }, '<r><text>1</text></r>'],
    [[], { root: 'r' }, '<r />'],
  ])('%j with %j', (data, options, xml) => {
    expect(write(data, options).value).toBe(xml);
  });
});

test('indent adds no whitespace to text', () => {
  const data = { r: { a: [{ b: 1 }, null], p: { text: 't', q: { b: 2 } } } };
  expect(jsonToXml(data, { indent: '\t', declaration: true })).toBe(
    '<?xml version="1.0" encoding="UTF-8"?>\n<r>\n\t<a>\n\t\t<b>1</b>\n\t</a>\n\t<a />\n\t<p>t<q><b>2</b></q></p>\n</r>',
  );
});

test.each([
  { indent: -1 },
  { indent: '--' },
  { root: 'a b' },
  { item: '' },
  { invalidNames: 'drop' },
  { declaration: 1 },
])('refuses the option %j', (options) => {
  const reason = expect.stringContaining(Object.keys(options)[0]!);
  expect(write({ r: 1 }, options).error).toMatchObject({ code: 'BAD_OPTION', reason });
});

describe('round trips', () => {
  const read = (xml: string, options: object) =>
    outcomeOf((watched) => xmlToJson(xml, { ...options, ...watched })).value;
  const marks = { attributePrefix: '@', textKey: '#text' };

  test.each([{}, marks, { ...marks, compact: true }])(
    'what was read with %j reads back the same',
    (options) => {
      fc.assert(
        fc.property(anyXml, (xml) => {
          const data = read(xml, options);
          expect(read(jsonToXml(data, options), options)).toEqual(data);
        }),
      );
    },
  );

  test('any text comes back exactly, indented or not, or is refused', () => {
    const text = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.string({ unit: fc.constantFrom(...'\r\n\t <>&"\']#;a') }),
    );
    fc.assert(
      fc.property(text, fc.nat(2), (value, indent) => {
        const data = { r: { '@a': value, b: [value, value] } };
        const { value: xml, error } = write(data, { indent });
        if (error) expect([error.code, /[^\P{C}\t\n\r]/u.test(value)]).toEqual(['BAD_CHARACTER', true]);
        else expect(read(xml, { ...marks, compact: true, emptyValue: '' })).toEqual(data);
      }),
    );
  });

  test('renaming loses no value, whatever the keys', () => {
    const key = fc.oneof(
      fc.string({ unit: 'binary', maxLength: 3 }),
      fc.string({ unit: fc.constantFrom(...'a_ 2'), maxLength: 3 }),
    );
    fc.assert(
      fc.property(fc.uniqueArray(key, { minLength: 1 }), (keys) => {
        const row = Object.fromEntries(keys.map((name, i) => [name, String(i)]));
        const { r } = read(write({ r: row }, { invalidNames: 'rename' }).value, { compact: true });
        expect(Object.values(r).sort()).toEqual(Object.values(row).sort());
      }),
    );
  });
});
