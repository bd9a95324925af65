import { decodeHTMLStrict } from 'entities/decode';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadLibraries as loadForBrowsers } from '../../../../runtime/wonky-xml.browser.js';
import { codesOf, outcomeOf } from '../../../../test/outcome.js';
import { converted, file } from '../../../../test/sources.js';
import { anyXml, damagedXml, xmlReadOptions } from '../../../../test/xml-samples.js';
import { xmlToJson } from '../../../index.js';

const read = (xml: string, options = {}) =>
  outcomeOf((watched) => xmlToJson(xml, { compact: true, wonky: 'auto', ...options, ...watched }));

test.each([
  ['<a u="?x=1&copy=2">R&D; AT&T &amp;lt; &</a>', { u: '?x=1&copy=2', text: 'R&D; AT&T &lt; &' }],
  ['<a if="n<2">1 < 2, x<y, <3 ]]></a>', { if: 'n<2', text: '1 < 2, x<y, <3 ]]>' }],
  [
    '<a>Kim <kim@example.com> <https://example.com/?a=1></a>',
    'Kim <kim@example.com> <https://example.com/?a=1>',
  ],
  ['<a t="&Aring;">&nbsp;&check;<![CDATA[&eacute;]]></a>', { t: 'Å', text: '\u00a0✓&eacute;' }],
  ['<!DOCTYPE a SYSTEM "a.dtd" [<!ENTITY euro "EUR">]><a>&uuml; &euro;</a>', 'ü EUR'],
  ['<a>\x0b&#27;&#X41;&#55357;&#56898;</a>', '\x0b\x1bA🙂'],
  ['<a>&#55357; &#x110000;</a>', '&#55357; &#x110000;'],
  ['<a n=1 u=/x/y hidden="" z=2/>', { n: '1', u: '/x/y', hidden: '', z: '2' }],
  ['<a checked n="1"/>', { checked: '', n: '1' }],
  ['<a><BR><img src="i"><link>u</link></a>', { BR: {}, img: { src: 'i' }, link: 'u' }],
  ['HTTP/1.1 200 OK\n\n<?xml version="1.0"?><a>1</a>\0\0', '1'],
  ['<br />\n<b>Notice</b>: in <b>a.php</b><br />\n<?xml version="1.0"?><a>1</a>', '1'],
  ['```xml\n<!doctype html><a><!-- -- -->1</a>\n```\n', '1'],
  [`<a>${'x&eacute;'.repeat(2000)}</a>`, 'xé'.repeat(2000)],
])('case %# is read, with a warning', (xml, a) => {
  expect(read(xml)).toMatchObject({ warnings: [{ code: 'WONKY_XML' }] });
  expect(read(xml).value).toEqual({ a });
  expect(read(xml, { wonky: true })).toEqual({ value: { a }, warnings: [] });
  expect(read(xml, { wonky: false }).error).toBeDefined();
});

test('the warning gives the first fault', () => {
  const { warnings } = read('<a>\n<b>x & y < z</b></a>');
  expect(warnings).toMatchObject([{ line: 2, message: expect.stringMatching(/column 6: Found an "&"/) }]);
});

test('several documents are a list, each with its own entities', () => {
  const one = (n: number) => `\ufeff<?xml version="1.0"?><!DOCTYPE a [<!ENTITY n "${n}">]><a>&n;</a>\n`;
  expect(read(`${one(1)}${one(2)}<b>&n;</b>`).value).toEqual([{ a: '1' }, { a: '2' }, { b: '&n;' }]);
});

test.each([
  ['<a>&<b>1</b><b>2', /ends inside the element "b"/],
  ['<a>&<br>', /ends inside the element "a"/],
  ['<a>&<b n="1', /cut off/],
  ['<a>&<![CDATA[x</a>', /ends inside the markup/],
  ['<a>&</a><a', /outside the root/],
  ['<a>&</a> more <a/>', /outside the root/],
  ['<a>&<b><c></b></c></a>', /Expected "<\/c>"/],
  ['<a>&<link>u<title>t</title></a>', /Expected "<\/link>"/],
  ['<a>&<0>x</0></a>', /found "<\/0>"/],
  ['<a>&<b n="1" n="2"/></a>', /twice/],
  ['<a>&<b n="5" disk"/></a>', /cannot be told apart/],
  ['<a>&<b by=Jane Austen/></a>', /cannot be told apart/],
  ['<a>&<b n="1/><b n="2"/></a>', /cannot be told apart/],
  ['<!DOCTYPE a SYSTEM "a.dtd"><a>&nbsp;&firm;</a>', /is not declared in the document/],
  ['<!DOCTYPE a [<!ENTITY e SYSTEM "e.txt">]><a>& &e;</a>', /never opened/],
  ['no XML', /root element/],
])('%s stays an error', (xml, reason) => {
  for (const wonky of [true, 'auto']) {
    expect(read(xml, { wonky })).toEqual({
      error: expect.objectContaining({ reason: expect.stringMatching(reason) }),
      warnings: [],
    });
  }
});

test('the limits hold', () => {
  const limits = { maxDepth: 2, maxEntityChars: 5 };
  expect(read('<a>&<a><a/></a></a>', { limits }).error?.code).toBe('LIMIT');
  expect(read('<a>&<br><br><br></a>', { limits }).error).toBeUndefined();
  expect(read('<!DOCTYPE a [<!ENTITY e "123">]><a>&e;</a>'.repeat(2), { limits }).error?.code).toBe('LIMIT');
});

test('whatever the strict reader reads, the lenient one reads the same', () => {
  fc.assert(
    fc.property(fc.oneof(anyXml, damagedXml), xmlReadOptions, (xml, options) => {
      const strict = read(xml, { ...options, wonky: false });
      const lenient = read(xml, { ...options, wonky: true });
      if (strict.error === undefined) expect(lenient).toEqual(strict);
    }),
  );
});

test('a document that is cut off is always an error', () => {
  fc.assert(
    fc.property(anyXml, fc.noBias(fc.nat()), (xml, seed) => {
      const start = xml.slice(0, seed % xml.trimEnd().length);
      expect(read(start, { wonky: true }).error?.code).toBe('BAD_XML');
    }),
  );
});

test("a browser's entities are among Node's", () => {
  const { decodeHtmlEntity } = loadForBrowsers();
  for (const name of [
    'nbsp',
    'yuml',
    'OElig',
    'Omega',
    'sigmaf',
    'mdash',
    'euro',
    'hArr',
    'diams',
    'rang',
    'x',
  ]) {
    expect(decodeHtmlEntity(`&${name};`)).toBe(decodeHTMLStrict(`&${name};`));
  }
});

describe('a source', () => {
  const feed = '<r><i n="1"/>\n<i n="2"/>\n<i n="3&4"/><i n="5"/></r>';

  test.each([undefined, 'r.i'])('is read leniently, with the rows at %s', async (records) => {
    for (const size of [5, 1000]) {
      const table = await converted(file('a.xml', feed, size), { to: 'csv', records });
      expect([table.text, codesOf(table)]).toEqual(['n\n1\n2\n3&4\n5\n', ['WONKY_XML']]);
      const lines = await converted(file('a.xml', feed, size), { to: 'jsonl', records });
      expect(lines.text).toBe('{"n":"1"}\n{"n":"2"}\n{"n":"3&4"}\n{"n":"5"}\n');
    }
  });

  test("is read leniently where HTML's entities come from a DTD", async () => {
    const xml = '<!DOCTYPE r SYSTEM "r.dtd"><r><i n="&ouml;"/><i n="2"/></r>';
    expect((await converted(xml, { to: 'csv' })).text).toBe('n\nö\n2\n');
  });

  test('gives the fault as well as the limit if it is too large to be read leniently', async () => {
    const settings = { to: 'csv', limits: { maxInputBytes: 20 } } as const;
    await expect(converted(feed, settings)).rejects.toThrow(/"&".*limits.maxInputBytes/);
  });

  test('says how to read it leniently if the fault comes too late', async () => {
    const xml = `<r>${`<i>${'x'.repeat(100_000)}</i>`.repeat(90)}<i>&</i></r>`;
    await expect(converted(xml, { to: 'jsonl', records: 'r.i' })).rejects.toThrow(/"&".*leave out `records`/);
  });
});
