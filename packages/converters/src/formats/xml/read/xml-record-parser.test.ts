import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cut, outcomeOf, streamed } from '../../../../test/outcome.js';
import { anyXml, ordinaryXml, xmlReadOptions } from '../../../../test/xml-samples.js';
import { xmlToJson } from '../../../index.js';

const stream = (source: unknown, options: object) =>
  streamed(source, { format: 'xml', compact: true, ...options });

const sizes = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1 });

describe('streams, which saxes reads, agree with whole texts, whose tree fast-xml-parser builds', () => {
  async function expectSame(xml: string, chunks: unknown[], options: object) {
    const whole = outcomeOf((watched) => xmlToJson(xml, { ...options, ...watched }));
    const { value, warnings } = await streamed(chunks, { ...options, format: 'xml', records: 'r' });
    expect(JSON.stringify(value)).toBe(JSON.stringify([whole.value.r]));
    expect(warnings).toEqual(whole.warnings);
  }

  test('wherever text or bytes are cut', async () => {
    await fc.assert(
      fc.asyncProperty(anyXml, xmlReadOptions, sizes, fc.boolean(), (xml, options, lengths, asBytes) =>
        expectSame(xml, cut(asBytes ? new TextEncoder().encode(xml) : xml, lengths), options),
      ),
    );
  });

  test('in documents whose tree is built in several sections', async () => {
    // After each element, so that a section ends at every depth.
    const padding = `<pad>${'x'.repeat(33_000)}</pad>`;
    await fc.assert(
      fc.asyncProperty(ordinaryXml, xmlReadOptions, (sample, options) => {
        const xml = sample.replace(/<\/[^r][^>]*>/g, `$&${padding}`);
        return expectSame(xml, [xml], options);
      }),
      { numRuns: 25 },
    );
  });

  test('for the elements under the root', async () => {
    await fc.assert(
      fc.asyncProperty(anyXml, sizes, async (xml, lengths) => {
        const { r } = outcomeOf((watched) =>
          xmlToJson(xml, { compact: true, alwaysList: ['a'], ...watched }),
        ).value;
        expect((await stream(cut(xml, lengths), { records: 'r.a', alwaysList: ['a'] })).value).toEqual(
          r.a ?? [],
        );
      }),
    );
  });
});

describe('records', () => {
  const shop = [
    '<shop>note<i>0</i>',
    '<shelf><i>1</i><i>2</i><box><i>9</i></box></shelf>',
    '<shelf><i\n>3</i><v1.0>4</v1.0></shelf>',
    '</shop>',
  ].join('\n');

  test.each([
    ['shop.shelf.i', ['1', '2', '3'], [2, 2, 3]],
    [
      ['shop', 'shelf', 'i'],
      ['1', '2', '3'],
      [2, 2, 3],
    ],
    ['shop.shelf[*].i[*]', ['1', '2', '3'], [2, 2, 3]],
    ['shop.shelf[1].*', ['3', '4'], [3, 4]],
    ['shop.shelf.i[0]', ['1', '3'], [2, 3]],
    ['shop.shelf["v1.0"]', ['4'], [4]],
  ])('at %j', async (records, value, lines) => {
    expect(await stream([shop], { records })).toEqual({ value, lines, warnings: [] });
  });

  test.each([
    ['shelf.i', `root's tag, "shop"`],
    ['shop.shelf.item', 'under "shop.shelf" include "i", "box", "v1.0"'],
  ])('a warning says what stands in place of %s', async (records, words) => {
    expect(await stream([shop], { records })).toMatchObject({
      value: [],
      warnings: [{ code: 'RECORDS_NOT_FOUND', message: expect.stringContaining(words) }],
    });
  });

  test('an empty parent is no warning', async () => {
    expect(await stream(['<shop/>'], { records: 'shop.i' })).toEqual({ value: [], lines: [], warnings: [] });
  });

  test.each([['r.i'], ['s:r.s:i']])('with stripNamespaces, %s matches any prefix', async (records) => {
    expect((await stream(['<s:r><t:i>1</t:i></s:r>'], { records, stripNamespaces: true })).value).toEqual([
      '1',
    ]);
  });

  test.each([[undefined], [''], ['a..b'], ['a[-1]'], [[]], [7]])('%j is no path', async (records) => {
    expect((await stream([shop], { records })).error?.code).toBe('BAD_OPTION');
  });

  test('those before an error arrive, and one with the wrong closing tag does not', async () => {
    expect(await stream(['<r><i>1</i><i>2</r>'], { records: 'r.i' })).toMatchObject({
      value: ['1'],
      error: { code: 'BAD_XML' },
    });
  });
});

describe('maxRecordChars', () => {
  test.each([1, 1000])('is exact, and counts only the record, in chunks of %i', async (size) => {
    const chunks = cut('<!-- a long licence --><r>\n<i>123</i>\n<i>1234</i></r>', [size]);
    const within = (maxRecordChars: number) => stream(chunks, { records: 'r.i', limits: { maxRecordChars } });
    expect((await within(11)).error).toBeUndefined();
    expect(await within(10)).toMatchObject({ value: ['123'], error: { code: 'LIMIT', line: 3 } });
  });

  test.each(['<r><i>', '<r><i a="', '<r><!--', '<r>', '<r><other><![CDATA['])(
    'stops an endless %s',
    async (start) => {
      function* endless() {
        yield start;
        for (;;) yield 'x'.repeat(10_000);
      }
      expect(
        (await stream(endless(), { records: 'r.i', limits: { maxRecordChars: 1000 } })).error?.code,
      ).toBe('LIMIT');
    },
  );
});
