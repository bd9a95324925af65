import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { outcomeOf } from '../../../test/outcome.js';
import { jsonToXml, xmlToJson } from '../../index.js';

const read = (xml: string | Uint8Array, options: any = {}) =>
  outcomeOf((watched) => xmlToJson(xml, { ...options, ...watched }));
const compact = (xml: string, options: any = {}) => read(xml, { compact: true, ...options }).value;

describe('modes', () => {
  test.each([
    ['<p>Ann</p>', { text: 'Ann' }, 'Ann', 'Ann'],
    ['<p> </p>', { text: ' ' }, ' ', ' '],
    ['<p id="7"/>', { id: '7', text: null }, { id: '7' }, { id: '7' }],
    ['<p id="7">Ann</p>', { id: '7', text: 'Ann' }, { id: '7', text: 'Ann' }, 'Ann'],
    ['<p></p>', { text: null }, {}, {}],
    [
      '<p id="7"> <q>1</q>\n</p>',
      { id: '7', q: { text: '1' }, text: ' \n' },
      { id: '7', q: '1' },
      { q: '1' },
    ],
  ])('%j', (xml, full, short, sans) => {
    expect(read(xml)).toEqual({ value: { p: full }, warnings: [] });
    expect(read(xml, { compact: true })).toEqual({ value: { p: short }, warnings: [] });
    expect(read(xml, { sansAttributes: true })).toEqual({ value: { p: sans }, warnings: [] });
  });

  test.each([[''], [null], [0], [[]], [{ none: [] }]])('emptyValue %j', (emptyValue) => {
    expect(compact('<r><e/><e/><f/></r>', { emptyValue })).toEqual({
      r: { e: [emptyValue, emptyValue], f: emptyValue },
    });
  });

  test.each([[undefined], [{ none: [] }]])('empty elements do not share the dict %j', (emptyValue) => {
    const { r } = compact('<r><e/><f/></r>', { emptyValue });
    expect(r.e).not.toBe(r.f);
  });

  test('attributes come first, then children, then text', () => {
    expect(Object.keys(compact('<r z="1" y="2">t<b/><a/></r>').r)).toEqual(['z', 'y', 'b', 'a', 'text']);
  });

  test('alwaysList applies at any depth, but not to the root', () => {
    expect(compact('<i><i>1</i><j><i>2</i><i>3</i></j></i>', { alwaysList: ['i'] })).toEqual({
      i: { i: ['1'], j: { i: ['2', '3'] } },
    });
  });

  test('trim trims text, and leaves attributes', () => {
    expect(compact('<r a=" 1 "><b> x </b><c> </c></r>', { trim: true })).toEqual({
      r: { a: ' 1 ', b: 'x', c: {} },
    });
    expect(read('<r>\n<b/>\n</r>', { trim: true }).value).toEqual({ r: { b: { text: null }, text: null } });
  });
});

describe('text', () => {
  test.each([
    ['007', '007'],
    [' 1e3 ', ' 1e3 '],
    ['&lt;&gt;&amp;&quot;&apos;&#246;&#x1F642;', '<>&"\'ö🙂'],
    ['&amp;lt;&#38;#60;', '&lt;&#60;'],
    ['a<![CDATA[<b>&lt;]]>c', 'a<b>&lt;c'],
    ['a<!-- b -->c', 'ac'],
    ["a<?note it's?>c", 'ac'],
    ['1\r\n2\r3&#13;', '1\n2\n3\r'],
  ])('%j', (content, text) => {
    expect(read(`<r>${content}</r>`, { compact: true })).toEqual({ value: { r: text }, warnings: [] });
  });

  test('literal whitespace in an attribute becomes spaces, and references stay', () => {
    expect(compact('<r a=" 1\t2\r\n3&#10;&#9;"/>')).toEqual({ r: { a: ' 1 2 3\n\t' } });
  });

  test('a document that declares XML 1.1 is read by the rules of 1.0', () => {
    expect(compact('<?xml version="1.1"?><r>\u0085\u2028</r>')).toEqual({ r: '\u0085\u2028' });
  });

  test('blank lines and a byte-order mark may stand before the declaration', () => {
    expect(compact('\ufeff\r\n \n<?xml version="1.0"?><r>1</r>')).toEqual({ r: '1' });
  });

  test('bytes are read in the declared encoding, which onDetect is told', () => {
    const detected: unknown[] = [];
    const bytes = Buffer.from('<?xml version="1.0" encoding="windows-1251"?><r>\xe4\xe0</r>', 'latin1');
    expect(xmlToJson(bytes, { compact: true, onDetect: (found) => detected.push(found) })).toEqual({
      r: 'да',
    });
    expect(detected).toEqual([{ encoding: 'windows-1251' }]);
  });

  test('texts, values, CDATA and DOCTYPEs that span many chunks stay whole', () => {
    const long = 'ab\n]'.repeat(80_000);
    const xml = `<!DOCTYPE r [<!ENTITY e "${long}">]><r a="${long}"><b>${long}<!--${long}-->!</b><c><![CDATA[${long}]]></c><d>&e;</d></r>`;
    expect(compact(xml)).toEqual({ r: { a: long.replaceAll('\n', ' '), b: `${long}!`, c: long, d: long } });
  });
});

describe('order that is lost', () => {
  test.each([{}, { compact: true }, { sansAttributes: true }])(
    'mixed content is kept, with a warning: %j',
    (mode) => {
      const { value, warnings } = read('<r>\n<p\n>Say <b>no</b> twice</p><p>a<b/></p></r>', mode);
      expect(value.r.p[0].text).toBe('Say  twice');
      expect(warnings).toMatchObject([{ code: 'MIXED_CONTENT', line: 2 }]);
    },
  );

  test('a no-break space between children is text', () => {
    expect(compact('<r><a/>\u00a0</r>')).toEqual({ r: { a: {}, text: '\u00a0' } });
  });

  test('interleaved siblings are grouped, with a warning', () => {
    expect(read('<r><a>1</a><b>2</b>\n<a>3</a></r>', { compact: true })).toMatchObject({
      value: { r: { a: ['1', '3'], b: '2' } },
      warnings: [
        { code: 'INTERLEAVED_TAGS', line: 2, message: expect.stringContaining('"a" comes again after "b"') },
      ],
    });
  });
});

describe('names', () => {
  test.each([
    ['<r n="1"><n>2</n></r>', {}, { '@n': '1', n: '2' }],
    ['<r text="1"/>', {}, { '@text': '1' }],
    ['<r text="1">2<text>3</text></r>', {}, { '@text': '1', '#text': '2', text: '3' }],
    ['<r v="1" text="2">3</r>', { textKey: 'v' }, { '@v': '1', text: '2', v: '3' }],
    ['<r n="1" m="2"><_n>3</_n></r>', { attributePrefix: '_' }, { '@n': '1', _m: '2', _n: '3' }],
    ['<r t="1">2</r>', { attributePrefix: '@', textKey: '@t' }, { '@@t': '1', '@t': '2' }],
    [
      '<r n="1">2<text>3</text></r>',
      { attributePrefix: '@', textKey: '#text' },
      { '@n': '1', '#text': '2', text: '3' },
    ],
  ])('%s with %j', (xml, options, element) => {
    expect(compact(xml, options)).toEqual({ r: element });
  });

  test.each([...Object.getOwnPropertyNames(Object.prototype), 'prototype'])(
    '%s is an ordinary key',
    (key) => {
      const json = (xml: string) => JSON.stringify(compact(xml.replaceAll('K', key))).replaceAll(key, 'K');
      expect(json('<K K="1"><K>2</K><K>3</K></K>')).toBe('{"K":{"@K":"1","K":["2","3"]}}');
      expect(json('<r K="1"/>')).toBe('{"r":{"K":"1"}}');
    },
  );

  const spaced = '<s:r xmlns="u" xmlns:s="v" xml:lang="fi" s:id="1" id="2"><s:i>3</s:i></s:r>';

  test('namespace prefixes stay', () => {
    expect(compact(spaced)).toEqual({
      's:r': { xmlns: 'u', 'xmlns:s': 'v', 'xml:lang': 'fi', 's:id': '1', id: '2', 's:i': '3' },
    });
  });

  test('stripNamespaces keeps a prefix only where attributes would clash', () => {
    expect(compact(spaced, { stripNamespaces: true, alwaysList: ['s:i'] })).toEqual({
      r: { lang: 'fi', 's:id': '1', id: '2', i: ['3'] },
    });
    expect(compact('<r xmlns="u">1</r>', { stripNamespaces: true })).toEqual({ r: '1' });
  });
});

describe('limits', () => {
  const nested = (depth: number) => '<n>'.repeat(depth) + '</n>'.repeat(depth);

  test('maxDepth is exact', () => {
    expect(read(nested(512)).error).toBeUndefined();
    expect(read(nested(513)).error).toMatchObject({ code: 'LIMIT', line: 1, column: 512 * 3 + 1 });
  });

  test('with maxDepth raised, no depth overflows the stack in reading or writing', () => {
    const data = xmlToJson(nested(30_000), { limits: { maxDepth: Infinity } });
    expect(jsonToXml(data)).toBe(nested(30_000).replace('<n></n>', '<n />'));
  });

  test('maxInputBytes', () => {
    expect(read('<r>123</r>', { limits: { maxInputBytes: 9 } }).error?.code).toBe('LIMIT');
  });

  test('very many attributes are read, and a repeat among them is found', () => {
    const attributes = Array.from({ length: 20_000 }, (_, i) => ` a${i}=""`).join('');
    expect(Object.keys(compact(`<r${attributes}/>`).r)).toHaveLength(20_000);
    expect(read(`<r${attributes} a77=""/>`).error?.reason).toContain('"a77" twice');
  });
});

test.each([{ alwaysList: 'item' }, { textKey: 1 }, { attributePrefix: null }, { compact: 'yes' }])(
  'refuses the option %j',
  (options) => {
    const reason = expect.stringContaining(Object.keys(options)[0]!);
    expect(read('<r/>', options).error).toMatchObject({ code: 'BAD_OPTION', reason });
  },
);

const ISO_CODES = '/usr/share/xml/iso-codes';

test("the XML files of Debian's iso-codes convert, and come back", ({ skip }) => {
  skip(!existsSync(ISO_CODES), 'the iso-codes package is not installed');
  let converted = 0;
  for (const file of readdirSync(ISO_CODES)) {
    const bytes = readFileSync(`${ISO_CODES}/${file}`);
    const body = bytes.toString().replace(/<!--.*?-->/gs, '');
    const { value, error } = read(bytes, { compact: true });
    // Some releases ship an empty file, and one with a bare ampersand.
    if (body === '' || body.includes(' & ')) {
      expect(error?.code, file).toBe('BAD_XML');
      continue;
    }
    const entries = Object.values(Object.values<object>(value)[0]!).flat();
    expect(entries.length, file).toBe(body.match(/<\w+_entry\s/g)?.length);
    expect(xmlToJson(jsonToXml(value, { favorAttributes: true }), { compact: true }), file).toEqual(value);
    converted++;
  }
  expect(converted).toBeGreaterThan(0);
});
