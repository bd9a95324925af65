import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { codesOf, cut, outcomeOf, streamed } from '../../test/outcome.js';
import { csvToJson, parseJson, xmlToJson, type ReadOptions } from '../index.js';

/** Joins UTF-8 text and single bytes. */
const bytesOf = (...parts: (string | number)[]) =>
  Buffer.concat(parts.map((part) => Buffer.from(typeof part === 'number' ? [part] : (part as any))));
const utf16le = (text: string) => Buffer.from(text, 'utf16le');
const utf16be = (text: string) => utf16le(text).swap16();

function read(input: any, options: ReadOptions = {}) {
  let encoding;
  const outcome = outcomeOf((watched) =>
    csvToJson(input, { ...options, ...watched, onDetect: (found) => (encoding = found.encoding) }),
  );
  return { ...outcome, encoding };
}

const text = 'name\n上海 é 🙂\n';
const value = [{ name: '上海 é 🙂' }];

test.each([
  ['utf-8', bytesOf(`\ufeff${text}`)],
  ['utf-16le', utf16le(`\ufeff${text}`)],
  ['utf-16be', utf16be(`\ufeff${text}`)],
])('the mark of %s beats the option', (encoding, bytes) => {
  expect(read(bytes, { encoding: 'koi8-r' })).toEqual({ value, warnings: [], encoding });
});

test.each([
  ['utf-16le', utf16le],
  ['utf-16be', utf16be],
])('%s without a mark is known by its NULs', (encoding, encode) => {
  expect(read(encode(text))).toMatchObject({ value, warnings: [{ code: 'ENCODING_GUESSED' }], encoding });
  expect(read(encode('名上\n上海\n')).value).toEqual([{ 名上: '上海' }]);
  expect(read(encode(text), { encoding: 'utf-16' })).toEqual({ value, warnings: [], encoding });
});

test('NULs that pad a cell do not make UTF-16', () => {
  for (const cell of ['x\0', 'x\0\0\0']) expect(read(bytesOf(`a\n${cell}\n`)).value).toEqual([{ a: cell }]);
});

test.each([
  ['windows-1252', 'item,price\n“Crêpe” pan,9 €\n', '6974656d2c70726963650a934372ea7065942070616e2c3920800a'],
  ['windows-1252', 'a\n„Gruß“\n', '610a84477275df930a'],
  ['windows-1252', 'a\näöü\n', '610ae4f6fc0a'],
  ['windows-1252', 'a\nQuesto è mio\n', '610a51756573746f20e8206d696f0a'],
  ['windows-1251', 'id,city\n1,Самара\n', '69642c636974790a312cd1e0ece0f0e00a'],
  ['koi8-r', 'id,city\n1,Самара\n', '69642c636974790a312cf3c1cdc1d2c10a'],
  ['windows-1250', 'id,city\n1,Łódź\n2,Elbląg\n', '69642c636974790a312ca3f3649f0a322c456c626cb9670a'],
  [
    'windows-1253',
    'id,city\n1,Αθήνα\n2,Πάτρα\n3,Ηράκλειο\n',
    '69642c636974790a312cc1e8deede10a322cd0dcf4f1e10a332cc7f1dceaebe5e9ef0a',
  ],
  ['gb18030', 'id,学校\n1,南京大学\n', '69642cd1a7d0a30a312cc4cfbea9b4f3d1a70a'],
  ['big5', 'id,city\n1,臺北市\n2,高雄市\n', '69642c636974790a312cbb4fa55fa5ab0a322cb0aab6afa5ab0a'],
  ['shift_jis', 'id,name\n1,時刻表\n2,さくら\n', '69642c6e616d650a312c8e9e8d8f955c0a322c82b382ad82e70a'],
  ['euc-jp', 'id,name\n1,さくらの木\n', '69642c6e616d650a312ca4b5a4afa4e9a4ceccda0a'],
  ['euc-kr', 'id,city\n1,서울특별시\n', '69642c636974790a312cbcadbfefc6afbab0bdc30a'],
])('%s is guessed for %j', (encoding, original, hex) => {
  const bytes = Buffer.from(hex, 'hex');
  const rows = csvToJson(original);
  const message = expect.stringMatching(new RegExp(`${encoding}.*\`encoding\``));
  expect(read(bytes)).toMatchObject({
    value: rows,
    encoding,
    warnings: [{ code: 'ENCODING_GUESSED', message }],
  });
  expect(read(bytes, { encoding })).toEqual({ value: rows, encoding, warnings: [] });
});

test.each([
  ['cp437', 'ibm437'],
  ['IBM850', 'ibm850'],
  ['dos-852', 'ibm852'],
  ['CP-855', 'ibm855'],
])('%s is read as %s, also where XML declares it', (label, encoding) => {
  const all = Buffer.from(Array.from({ length: 128 }, (_, at) => at + 0x80));
  const expected = iconv.decode(all, encoding);
  expect(read(bytesOf('a\n"', ...all, '"'), { encoding: label })).toEqual({
    value: [{ a: expected }],
    warnings: [],
    encoding,
  });
  const xml = bytesOf(`<?xml version="1.0" encoding="${label}"?><a>x`, ...all, 'x</a>');
  expect(xmlToJson(xml, { compact: true })).toEqual({ a: `x${expected}x` });
});

test.each([
  ['MacCyrillic', 0x86, 'Ж'],
  ['ISO8859_16', 0xba, 'ș'],
  ['Latin-2', 0xf8, 'ř'],
  ['win1257', 0xeb, 'ė'],
])('%s is a known name', (encoding, byte, a) => {
  expect(read(bytesOf('a\n', byte), { encoding }).value).toEqual([{ a }]);
});

test.each([
  ['cp949', '햏자 뷁', 'c164c0da2094ee'],
  ['Big5-HKSCS', '深水埗 𨋢', 'b260a4f496f5209df2'],
])('all of %s is read, wherever it is cut', async (encoding, name, hex) => {
  const bytes = bytesOf('name\n', ...Buffer.from(hex, 'hex'));
  expect(await streamed(cut(bytes, [1]), { format: 'csv', encoding })).toMatchObject({
    value: [{ name }],
    warnings: [],
  });
  expect(read(bytes.subarray(0, -1), { encoding }).error).toMatchObject({ code: 'BAD_ENCODING', line: 2 });
});

test.each([
  ['id,city\n1,\x1b$BEl5~\x1b(B\n', '東京', ['ENCODING_GUESSED']],
  ['id,city\n1,\x1b$)C\x0e<-?o\x0f\n', '\x1b$)C\x0e<-?o\x0f', ['ENCODING_DOUBTFUL']],
  ['id,city\n1,\x1b[31mred\x1b(B\x1b[m\x1b', '\x1b[31mred\x1b(B\x1b[m\x1b', []],
])('the escape codes in %j', async (text, city, codes) => {
  for (const sizes of [[1], [100]]) {
    const outcome = await streamed(cut(bytesOf(text), sizes), { format: 'csv' });
    expect([outcome.value, codesOf(outcome)]).toEqual([[{ id: '1', city }], codes]);
  }
});

test.each([0, 40_000])('in UTF-8 only a stray byte is read otherwise, %d rows on', (count) => {
  const { value, warnings, encoding } = read(
    bytesOf(`a\r\nZoë\r\n${'é\r\n'.repeat(count)}`, 0x93, 'Ren', 0xe9, 0x94),
  );
  expect([value[0], value.at(-1), encoding]).toEqual([{ a: 'Zoë' }, { a: '“René”' }, 'utf-8']);
  expect(warnings).toMatchObject([{ code: 'ENCODING_MIXED', line: count + 3 }]);
});

test('a U+FFFD that is in the input is kept', () => {
  for (const bytes of [bytesOf('a\n\ufffd'), utf16le('\ufeffa\n\ufffd')]) {
    expect(read(bytes)).toMatchObject({ value: [{ a: '\ufffd' }], warnings: [] });
  }
});

const above = `a,b\n1,2${' '.repeat(2000)}\n`;

test.each([
  ['shift_jis', bytesOf(above, 0x81, '\n')],
  ['utf-16le', utf16le(`${above}\ud800x`)],
  ['utf-16le', utf16le(`${above}x`).subarray(0, -1)],
  ['euc-kr', bytesOf(above, 0x80)],
])('bytes that are not %s are an error, after the rows above them', async (encoding, bytes) => {
  const error = { code: 'BAD_ENCODING', line: 3 };
  expect(read(bytes, { encoding }).error).toMatchObject(error);
  expect(await streamed([bytes], { format: 'csv', encoding })).toMatchObject({
    value: [{ a: '1', b: '2' }],
    error,
  });
});

test.each([
  [{ format: 'csv' }, 'a\n1\n2\r', [{ a: '1' }, { a: '2' }]],
  [{ format: 'csv', types: 'auto' }, 'a,b\n1,2\n3,4', [{ a: 1, b: 2 }]],
  [{ format: 'jsonl' }, '1\n2\n3', [1, 2]],
  [{ format: 'json' }, '[1,2,3', [1, 2]],
  [{ format: 'xml', records: 'l.r', compact: true }, '<l><r>1</r><r>2', ['1']],
])('a character that is cut off at the end costs no whole record of %j', async (options, text, value) => {
  const bytes = utf16le(`\ufeff${text}x`).subarray(0, -1);
  for (const chunks of [[bytes], cut(bytes, [1])]) {
    expect(await streamed(chunks, options)).toMatchObject({ value, error: { code: 'BAD_ENCODING' } });
  }
});

test('an XML declaration comes after the option, and before the guess', () => {
  const readXml = (declared: string, content: string | number, options = {}) => {
    const bytes = bytesOf(`\n<?xml version="1.0"\n encoding='${declared}'?><a>`, content, '</a>');
    const outcome = outcomeOf((watched) => xmlToJson(bytes, { compact: true, ...options, ...watched }));
    return [outcome.error?.code ?? outcome.value.a, ...codesOf(outcome)];
  };
  expect(readXml('windows-1251', 0xe6)).toEqual(['ж']);
  expect(readXml('windows-1251', 0xe6, { encoding: 'latin1' })).toEqual(['æ']);
  expect(readXml('UTF-16', 'é')).toEqual(['é']);
  expect(readXml('UTF-8', 0xe9)).toEqual(['é', 'ENCODING_GUESSED']);
  expect(readXml('ISO-8859-1', 'é')).toEqual(['Ã©', 'ENCODING_DOUBTFUL']);
  expect(readXml('ISO-8859-1', 0xe9)).toEqual(['é']);
  expect(readXml('windows-1252', 0x80)).toEqual(['€']);
  for (const narrow of ['ISO-8859-1', 'latin5', 'TIS-620']) {
    expect(readXml(narrow, 0x80)).toEqual(['€', 'ENCODING_DOUBTFUL']);
  }
  expect(readXml('US-ASCII', 'e')).toEqual(['e']);
  expect(readXml('US-ASCII', 'é')).toEqual(['é', 'ENCODING_DOUBTFUL']);
  expect(readXml('x-unheard-of', 'x')).toEqual(['UNSUPPORTED_ENCODING']);
});

test('what cannot be decoded is refused', () => {
  expect(read(bytesOf(0xff, 0xfe, 0, 0, 'a', 0, 0, 0)).error?.code).toBe('UNSUPPORTED_ENCODING');
  expect(read('a', { encoding: 'x-unheard-of' }).error?.code).toBe('BAD_OPTION');
  for (const input of [undefined, 5, ['a'], new Uint16Array(1)])
    expect(read(input).error?.code).toBe('BAD_INPUT');
});

test('maxInputBytes counts a string as UTF-8', () => {
  for (const input of ['"é猫🙂"', bytesOf('"é猫🙂"')]) {
    expect(parseJson(input, { limits: { maxInputBytes: 11 } })).toBe('é猫🙂');
    expect(() => parseJson(input, { limits: { maxInputBytes: 10 } })).toThrow(/readRecords/);
  }
});

test('a source may fill the same buffer again', async () => {
  function* refilled() {
    const buffer = Buffer.alloc(1);
    for (const byte of bytesOf(text)) yield buffer.fill(byte);
  }
  expect((await streamed(refilled(), { format: 'csv' })).value).toEqual(value);
});

test('any bytes read the same wherever they are cut, and never as a silent U+FFFD', async () => {
  const part = fc.oneof(fc.integer({ min: 0x80, max: 0xff }), fc.constantFrom(...'a\n\r\0é猫🙂\ufeff'));
  const start = fc.oneof(
    { weight: 9, arbitrary: fc.constantFrom('', 'name\n') },
    fc.constant(`name\né${'x'.repeat(65_528)}`),
  );
  const sizes = fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(start, fc.array(part, { size: 'medium' }), sizes, async (first, parts, lengths) => {
      const bytes = bytesOf(first, ...parts);
      const small = Math.max(0, first.length - 10);
      const whole = read(bytes);
      const inChunks = await streamed([bytes.subarray(0, small), ...cut(bytes.subarray(small), lengths)], {
        format: 'csv',
      });
      expect(inChunks.error).toEqual(whole.error);
      if (whole.error) return;
      expect([inChunks.value, new Set(inChunks.warnings)]).toEqual([whole.value, new Set(whole.warnings)]);
      expect(JSON.stringify(whole.value)).not.toContain('\ufffd');
    }),
  );
});
