import { expect, test } from 'vitest';
import { cut, outcomeOf, streamed } from '../../../../test/outcome.js';
import { converted } from '../../../../test/sources.js';
import { xmlToJson } from '../../../index.js';

const NOTE = '<n id="1">Use <b c="&quot;x">a &lt; <n>b</n></b><br/><![CDATA[ & ]]><!-- no -->c</n>';

test.each([
  ['innerText', 'Use a < b & c'],
  ['innerXml', 'Use <b c="&quot;x">a &lt; <n>b</n></b><br/> &amp; c'],
])('%s gives everything inside an element as its text', async (option, text) => {
  const xml = `<r>${NOTE}<n/></r>`;
  const options = { [option]: ['n'], compact: true } as const;
  const rows = [{ id: '1', text }, {}];
  expect(outcomeOf((watched) => xmlToJson(xml, { ...options, ...watched }))).toEqual({
    value: { r: { n: rows } },
    warnings: [],
  });
  const stream = await streamed(cut(xml, [3]), { ...options, format: 'xml', records: 'r.n' });
  expect(stream).toMatchObject({ value: rows, warnings: [] });
  const source = await converted(NOTE, { [option]: ['n'] });
  expect([JSON.parse(source.text), source.warnings]).toEqual([{ n: rows[0] }, []]);
});

test('the tags are matched, and the text is trimmed, as elsewhere', () => {
  const options = { innerXml: ['a:c'], stripNamespaces: true, trim: true };
  expect(xmlToJson('<b:c>\n<h:p>x</h:p>\n</b:c>', options)).toEqual({ c: { text: '<h:p>x</h:p>' } });
});

test('a tag cannot be in both lists', () => {
  expect(() => xmlToJson('<a/>', { innerText: ['a'], innerXml: ['a'] })).toThrow(/"a" is in both/);
});
