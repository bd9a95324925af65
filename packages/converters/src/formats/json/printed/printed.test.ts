import { expect, test } from 'vitest';
import { cut, outcomeOf, streamed } from '../../../../test/outcome.js';
import { converted, file } from '../../../../test/sources.js';
import { parseJson, wonkyJsonToJson } from '../../../index.js';

const OSLO = "tzinfo=zoneinfo.ZoneInfo(key='Europe/Oslo')";

const PRINTED: [string, unknown][] = [
  ["Decimal('2.50')", '2.50'],
  ["UUID('8c0f1c1e-0000-4000-8000-00805f9b34fb')", '8c0f1c1e-0000-4000-8000-00805f9b34fb'],
  ['b"it\'s\\x00"', "it's\0"],
  ["[b'ab'\n b\"c'\"\n b'd']", ["abc'd"]],
  ['datetime.date(987, 3, 1)', '0987-03-01'],
  ['datetime.time(7, 5)', '07:05:00'],
  ['datetime.datetime(2024, 2, 29, 0, 0)', '2024-02-29T00:00:00'],
  [
    'datetime.datetime(2024, 2, 9, 1, 2, 3, 40, tzinfo=datetime.timezone.utc)',
    '2024-02-09T01:02:03.000040+00:00',
  ],
  [
    "datetime.datetime(2024, 2, 9, 1, 2, tzinfo=datetime.timezone(datetime.timedelta(days=-1, seconds=73800), 'N (St)'))",
    '2024-02-09T01:02:00-03:30',
  ],
  ['datetime.datetime(2024, 2, 9, 1, 2, tzinfo=tzoffset(None, 19800))', '2024-02-09T01:02:00+05:30'],
  ['datetime.datetime(2024, 2, 9, 1, 2, tzinfo=tzlocal())', '2024-02-09T01:02:00'],
  ['datetime.datetime(2024, 2, 9, 1, 2, tzinfo=<UTC>)', '2024-02-09T01:02:00+00:00'],
  [
    "datetime.datetime(2024, 2, 9, 1, 2, tzinfo=<DstTzInfo 'America/New_York' EST-1 day, 19:00:00 STD>)",
    '2024-02-09T01:02:00-05:00',
  ],
  [`datetime.datetime(2024, 10, 27, 2, 30, ${OSLO})`, '2024-10-27T02:30:00+02:00'],
  [`datetime.datetime(2024, 10, 27, 2, 30, fold=1, ${OSLO})`, '2024-10-27T02:30:00+01:00'],
  [`datetime.datetime(2024, 10, 27, 9, 0, ${OSLO})`, '2024-10-27T09:00:00+01:00'],
  ["Timestamp('2024-02-09 01:02:03.5+0100', tz='Europe/Oslo')", '2024-02-09T01:02:03.5+01:00'],
  [
    "[np.int64(-9007199254740993), np.float32(0.5), np.str_('a\\'b)'), np.True_, NaT]",
    [-9007199254740993n, 0.5, "a'b)", true, null],
  ],
  ["OrderedDict([('a', OrderedDict()), (None, (1,))])", { a: {}, None: [1] }],
  ["OrderedDict({'a': Counter({'x': 2}), 'b': Counter()})", { a: { x: 2 }, b: {} }],
  [
    "defaultdict(<function f.<locals>.<lambda> at 0x7f>,\n {'a': defaultdict(<class 'list'>, {})})",
    { a: {} },
  ],
  ['defaultdict(None, {1: set()})', { 1: [] }],
  ["[{-1.5, 2}, {'a'}, {None}, {(1, 2), (3,)}]", [[-1.5, 2], ['a'], [null], [[1, 2], [3]]]],
  ["[{frozenset({1}), frozenset()}, {Decimal('1.0')}, set([b'x'])]", [[[1], []], ['1.0'], ['x']]],
  ["{datetime.date(2024, 2, 9): 1, b'k': 2, np.int64(3): 3}", { '2024-02-09': 1, k: 2, 3: 3 }],
  [
    "{'a': 'one '\n      \"it's\\n\"\n      'three', 'b': 'x\\n' +\n  'y'}",
    { a: "one it's\nthree", b: 'x\ny' },
  ],
  [
    '{ _id: ObjectId("65c5"), at: ISODate("2024-02-09T01:02:03Z") }',
    { _id: '65c5', at: '2024-02-09T01:02:03Z' },
  ],
  [
    '[NumberLong(3), Long("9007199254740993"), NumberInt(4), new ObjectId(\'65c5\')]',
    [3, 9007199254740993n, 4, '65c5'],
  ],
  ['[NumberDecimal("9.90"), Decimal128(\'9.90\')]', ['9.90', '9.90']],
  [
    '[Timestamp(17, 1), Timestamp({ t: 17, i: 2 })]',
    [
      { t: 17, i: 1 },
      { t: 17, i: 2 },
    ],
  ],
];

test.each(PRINTED)('%s is read, whole or in chunks, but only if wonky', async (text, value) => {
  expect(outcomeOf((options) => wonkyJsonToJson(text, options))).toEqual({ value, warnings: [] });
  const stream = await streamed(cut(`[${text}]`, [1]), { format: 'json', wonky: true });
  expect([stream.error, stream.value]).toEqual([undefined, [value]]);
  expect(outcomeOf(() => parseJson(text)).error?.code).toBe('BAD_JSON');
});

test('no part of such a value is completed', () => {
  for (const [text] of PRINTED) {
    for (let length = 0; length < text.length; length++) {
      expect(outcomeOf(() => wonkyJsonToJson(text.slice(0, length))).error?.code).toBe('BAD_JSON');
    }
  }
});

test.each([
  ["[PosixPath('/a')]", /call of "PosixPath"/],
  ['[datetime.timedelta(days=1)]', /call of "datetime.timedelta"/],
  ["[Decimal(input('n'))]", /call of "input"/],
  ['[constructor(1)]', /call of "constructor"/],
  ['[datetime.date(2023, 2, 29)]', /"datetime.date\(2023, 2, 29\)" has arguments/],
  ["[Decimal('1', 2)]", /has arguments/],
  ["[Long('three')]", /has arguments/],
  ['[datetime.datetime(2024, 2, 9, tzinfo=<Zone object at 0x7f>)]', /has arguments/],
  ["[Counter(['a', 'a'])]", /must hold one dict/],
  ["[b'caf\\xe9']", /not ASCII/],
  ['{(1, 2): 3}', /tuple or a set cannot be a key/],
  ["{'a': 1, frozenset({1}): 3}", /tuple or a set cannot be a key/],
  ['OrderedDict([((1, 2), 3)])', /tuple or a set cannot be a key/],
  ['{"a", 1}', /Expected ":"/],
  ["{'a': 1, 'b'}", /Expected ":"/],
  ['["a "\n "b"]', /Expected ","/],
  ["['a'\n 'b']", /Expected ","/],
])('%s is refused', (text, reason) => {
  expect(() => wonkyJsonToJson(text)).toThrow(reason);
});

test('a source is recognised by a collection, and a table is not taken for a set', async () => {
  const rows = "OrderedDict([('n', 1), ('2', 2)])\n".repeat(2);
  expect((await converted(rows, { to: 'csv' })).text).toBe('n,2\n1,2\n1,2\n');
  expect((await converted('{0},{1}\na,b\n')).detections).toMatchObject([{ format: 'csv' }]);
});

test('a set is read in a streamed document, however long, and may be its rows', async () => {
  const ids = Array.from({ length: 9000 }, (_, id) => id).join(', ');
  const text = `{'ids': {${ids}}, 'days': {datetime.date(2024, 2, 9), 'never'}, 'rows': [{'n': 1}, {'n': 2}]}`;
  const source = () => file('a.json', text, 500);
  expect((await converted(source(), { to: 'csv' })).text).toBe('n\n1\n2\n');
  expect((await converted(source(), { to: 'jsonl', records: 'days' })).text).toBe('"2024-02-09"\n"never"\n');
});
