import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chunkSizes, exactJson, mutated } from '../../test/json-samples.js';
import { codesOf, cut, outcomeOf, streamed } from '../../test/outcome.js';
import { jsonlToJson, jsonToJsonl, parseJson, readRecords, stringifyJson } from '../index.js';

const values = fc.array(exactJson, { maxLength: 5 });
const lists = fc.tuple(values, fc.nat(1)).map(([list, indent]) => stringifyJson(list, { indent }));
const lines = values.map((list) => jsonToJsonl(list));
const wonkyTexts = fc.constantFrom(
  "```json\r\n[{a: 'it's', 'b': (1, None,)}, // it's \"one\r\n /* ] */ 'the cats' toys', u'\\x41\\\r\nb\\d',]\r\n```",
  "# \"rows\n{'a': 'O'Néill'},\n{a: .5, b: 0x1f} // {\n'end'",
);
const modes = fc.constantFrom(false, true, 'auto' as const);

test('damaged or not, a text gives the same records, lines, warnings and error wherever it is cut', async () => {
  const texts = mutated(fc.oneof(lists, lines, wonkyTexts));
  await fc.assert(
    fc.asyncProperty(
      texts,
      fc.constantFrom('json', 'jsonl'),
      modes,
      chunkSizes,
      async (text, format, wonky, sizes) => {
        const whole = await streamed([text], { format, wonky });
        expect(await streamed(cut(text, sizes), { format, wonky })).toEqual(whole);
        // Single characters never reach the fast path.
        expect(await streamed(cut(text, [1]), { format, wonky })).toEqual(whole);
      },
    ),
  );
});

test('streams accept what the whole-text functions accept, with the same values', async () => {
  const cases = fc.oneof(
    fc.record({ format: fc.constant('jsonl'), text: mutated(fc.oneof(lines, wonkyTexts)), wonky: modes }),
    fc.record({
      format: fc.constant('json'),
      text: mutated(fc.oneof(lists, wonkyTexts)),
      wonky: fc.boolean(),
    }),
  );
  await fc.assert(
    fc.asyncProperty(cases, chunkSizes, async ({ format, text, wonky }, sizes) => {
      const read = format === 'json' ? parseJson : jsonlToJson;
      const whole = outcomeOf((watch) => read(text, { wonky, ...watch }));
      const stream = await streamed(cut(text, sizes), { format, wonky });
      if (Array.isArray(whole.value)) expect(stream).toEqual({ ...whole, lines: stream.lines });
      else expect(stream.error).toBeDefined();
    }),
  );
});

test('each record has the line on which it starts', async () => {
  const text = '[\r\n{\r\n"a": 1\r\n}, 2,\n\n[3]]';
  expect((await streamed([text], { format: 'json' })).lines).toEqual([2, 4, 6]);
});

test.each([
  ['{"a": []}', [], 'NOT_A_LIST'],
  ['', [], 'BAD_JSON'],
  ['[1, 2', [1, 2], 'BAD_JSON'],
  ['[1, {"a":', [1], 'BAD_JSON'],
  ['[1] x', [1], 'BAD_JSON'],
])('the list %j gives %j and then %s', async (text, value, code) => {
  expect(await streamed([text], { format: 'json' })).toMatchObject({ value, error: { code } });
});

test('a long string does not hold its record back', async () => {
  const line = `{"text":"${'x'.repeat(5000)}"}\n`;
  function* source() {
    yield* cut(line, [1000]);
    expect.unreachable();
  }
  expect((await readRecords(source(), { format: 'jsonl' }).next()).value).toEqual(JSON.parse(line));
});

describe("a JSON list with wonky: 'auto'", () => {
  test.each([
    ['[1, 2]', [1, 2], []],
    ['[]', [], []],
    ['{"a": 1}', [{ a: 1 }], []],
    ['// rows\n[1, 2,]', [1, 2], ['WONKY_JSON']],
    ['{"a":1}\n{\n"a":2}\n', [{ a: 1 }, { a: 2 }], ['JSON_LAYOUT']],
    ['[1]\n[2]\n', [[1], [2]], ['JSON_LAYOUT']],
  ])('%j', async (text, value, codes) => {
    const outcome = await streamed([text], { format: 'json', wonky: 'auto' });
    expect([outcome.value, outcome.error, codesOf(outcome)]).toEqual([value, undefined, codes]);
  });

  test('a second list after one whose items were given is an error', async () => {
    const outcome = await streamed(['[\n1\n]\n[2]'], { format: 'json', wonky: 'auto' });
    expect(outcome).toMatchObject({ value: [1], error: { code: 'BAD_JSON', line: 4 } });
  });

  test.each(['json', 'jsonl'] as const)('an endless one-line list streams as %s', async (format) => {
    function* endless() {
      yield '[';
      for (;;) yield `{"a":"${'x'.repeat(1000)}"},`;
    }
    const records = readRecords(endless(), { format, wonky: 'auto', onWarning: () => {} });
    expect((await records.next()).value).toHaveProperty('a');
  });
});

describe('limits', () => {
  test.each([1, 7, 100])('maxRecordChars is exact in chunks of %i', async (size) => {
    const limits = { maxRecordChars: 10 };
    const refused = { value: [['123456']], error: { code: 'LIMIT', line: 2 } };
    expect(
      await streamed(cut('["123456"]\n["1234567"]\n', [size]), { format: 'jsonl', limits }),
    ).toMatchObject(refused);
    expect(
      await streamed(cut('[["123456"],\n["1234567"]]', [size]), { format: 'json', limits }),
    ).toMatchObject(refused);
  });

  test.each([
    ['["', 'x'],
    ['[[', '1,'],
    ['[', '1'],
    ['[/*', 'x'],
  ])('%s and endless %s is refused', async (start, filler) => {
    function* endless() {
      yield start;
      for (;;) yield filler.repeat(100);
    }
    const { error } = await streamed(endless(), {
      format: 'json',
      wonky: true,
      limits: { maxRecordChars: 5000 },
    });
    expect(error?.reason).toContain('maxRecordChars');
  });

  test('the list itself counts as a level, as in parseJson', async () => {
    const outcome = await streamed(['[[], [[]]]'], { format: 'json', limits: { maxDepth: 2 } });
    expect(outcome).toMatchObject({ value: [[]], error: { code: 'LIMIT' } });
  });
});
