import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cut, outcomeOf, streamed } from '../../../../test/outcome.js';
import { damagedXml } from '../../../../test/xml-samples.js';
import { xmlToJson } from '../../../index.js';

const read = (xml: string) => outcomeOf((watched) => xmlToJson(xml, watched));

test.each([
  ['', 1, 1, 'Expected a root element'],
  ['<!-- only -->\n', 2, 1, 'Expected a root element'],
  ['id,name\n1,Ann\n', 1, 1, 'text ("i") outside the root'],
  ['<r/>\n\n tail\n', 3, 2, 'text ("t") outside the root'],
  ['<r/>\n<r/>', 2, 3, 'second root'],
  ['<r>\n<a>x', 2, 5, 'inside the element "a", opened on line 2'],
  ['<r>\n<!-- x\n</r>\n', 4, 1, 'markup that starts on line 2'],
  ['<r>\n<a>\n </b></r>', 3, 2, 'Expected "</a>" for the element opened on line 2, but found "</b>"'],
  ['<r/></r>', 1, 5, 'no element is open'],
  ['<r>\nR&D\n</r>\n', 2, 2, '"&amp;"'],
  ['<r>\nsalt & pepper\n\n&amp;</r>', 2, 6, 'starts no reference'],
  ['<r>\n<a href="?a=1&b=2"/>\n</r>', 2, 14, 'starts no reference'],
  ['<r>&;</r>', 1, 4, 'starts no reference'],
  ['<r>&1;</r>', 1, 4, 'starts no reference'],
  ['<r>a&nbsp;</r>', 1, 5, '"&nbsp;" is not declared'],
  ['<r>&constructor;</r>', 1, 4, 'is not declared'],
  ['<r>&#0;</r>', 1, 4, 'not to a character'],
  ['<r>&#xD800;</r>', 1, 4, 'not to a character'],
  ['<r>&#x110000;</r>', 1, 4, 'not to a character'],
  ['<r>1 < 2</r>', 1, 7, '"&lt;"'],
  ['<r>]]></r>', 1, 6, '"]]&gt;"'],
  ['<r>\u001b</r>', 1, 4, 'U+001B'],
  ['<r>\ud83d<a/></r>', 1, 4, 'U+D83D'],
  ['<r/>\ud83d', 1, 5, 'U+D83D'],
  ['<r a="1" a="2"/>', 1, 1, 'attribute "a" twice'],
  ['<r a=1/>', 1, 6, 'attribute "a" is not in quotes'],
  ['<r checked>', 1, 11, 'attribute "checked" has no value'],
  ['<r a="1></r>', 1, 9, '"<" in the value of the attribute "a"'],
  ['<r><!-- a -- b --></r>', 1, 13, '"--" inside a comment'],
  ['<r><!ELEMENT r></r>', 1, 12, 'after "<!"'],
  ['<!-- a --><?xml version="1.0"?><r/>', 1, 16, 'at the start'],
])('%j is refused at %i:%i', async (xml, line, column, words) => {
  const { error } = read(xml);
  expect(error).toEqual({ code: 'BAD_XML', line, column, reason: expect.stringContaining(words) });
  expect((await streamed(xml.split(''), { format: 'xml', records: 'r' })).error).toEqual(error);
});

test('an "&" needs no escape in a comment, CDATA or a processing instruction', () => {
  expect(read('<r><!-- & --><?p & ?><![CDATA[&]]></r>').value).toEqual({ r: { text: '&' } });
});

test('a damaged document gives a result or a ConvertError, and the same one when streamed', async () => {
  await fc.assert(
    fc.asyncProperty(damagedXml, fc.integer({ min: 1, max: 40 }), async (xml, size) => {
      const whole = read(xml);
      const stream = await streamed(cut(xml, [size]), { format: 'xml', records: '*' });
      expect(stream.error).toEqual(whole.error);
      if (whole.error) expect(whole.error.line! * whole.error.column!).toBeGreaterThan(0);
      else expect(stream.value).toEqual(Object.values(whole.value));
    }),
  );
});
