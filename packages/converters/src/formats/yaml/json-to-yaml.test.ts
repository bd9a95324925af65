import fc from 'fast-check';
import { expect, test } from 'vitest';
import { awkwardText, longInteger, nested } from '../../../test/awkward-values.js';
import { pythonWith } from '../../../test/python.js';
import { converted, file } from '../../../test/sources.js';
import { ExactNumber } from '../../index.js';
import { jsonToYaml, yamlToJson } from '../../yaml.js';

const indents = fc.constantFrom(0, 1, 2, 4, 10);
const jsonScalar = fc.oneof(awkwardText, fc.integer(), fc.boolean(), fc.constantFrom(null, 1e21, 1e-7, 0.5));

test('any value reads back', () => {
  const { value } = nested(fc.oneof(jsonScalar, fc.double(), longInteger));
  fc.assert(
    fc.property(value, indents, (value, indent) => {
      expect(yamlToJson(jsonToYaml(value, { indent }), { onWarning() {} })).toEqual(value);
    }),
  );
});

test('rows that stream give the text of their list', async () => {
  await fc.assert(
    fc.asyncProperty(nested(jsonScalar).list, indents, async (rows, indent) => {
      const { text } = await converted(file('a.json', JSON.stringify(rows)), { to: 'yaml', indent });
      expect(text).toBe(jsonToYaml(rows, { indent }));
    }),
  );
});

test('writes no anchors, and numbers that YAML 1.1 takes for numbers', () => {
  const shared = [1e21, new ExactNumber('1.00000000000000000001e5')];
  expect(jsonToYaml([shared, shared, { at: new Date(0), no: undefined }], { indent: 0 })).toBe(
    '[[1.0e+21, 1.00000000000000000001e+5], [1.0e+21, 1.00000000000000000001e+5], {"at": "1970-01-01T00:00:00.000Z"}]\n',
  );
});

test('writes a tag back, and leaves keys alone that would not read back from one', () => {
  const text = "a: !Ref b\nc: !If\n  - !GetAZs ''\n";
  expect(jsonToYaml(yamlToJson(text, { onWarning() {} }))).toBe(text);
  expect(jsonToYaml([{ '!=': 'a' }, { '!n': 1 }, { '!!int': 'a' }])).toBe(
    "- '!=': a\n- '!n': 1\n- '!!int': a\n",
  );
});

test('refuses what is no data, and names its place', () => {
  const loop: any = { a: [] };
  loop.a.push(loop);
  expect(() => jsonToYaml(loop)).toThrow(/at "a\[0\]" contains itself/);
  expect(() => jsonToYaml({ a: new Map() })).toThrow(/YAML cannot hold a Map at "a"/);
  expect(() => jsonToYaml([new Date(NaN)])).toThrow(/an invalid Date/);
  expect(() => jsonToYaml(JSON.parse('['.repeat(2000) + ']'.repeat(2000)))).toThrow(/too deep/);
  expect(() => jsonToYaml('ab c'.repeat(5_000_000))).toThrow(/too long for YAML/);
});

const python = pythonWith('yaml');

test.skipIf(python.isMissing)('PyYAML, which knows YAML 1.1, reads the same values', () => {
  const { value } = nested(
    jsonScalar,
    awkwardText.filter((key) => !key.startsWith('!')),
  );
  const samples = fc.sample(fc.tuple(value, indents), 1000);
  const texts = samples.map(([value, indent]) => jsonToYaml(value, { indent }));
  const read = python.run(
    'print(json.dumps([yaml.safe_load(text) for text in json.load(sys.stdin)]))',
    JSON.stringify(texts),
  );
  expect(JSON.parse(String(read))).toEqual(samples.map(([value]) => value));
});
