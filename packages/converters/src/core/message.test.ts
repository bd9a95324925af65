import { expect, test } from 'vitest';
import { collect, outcomeOf } from '../../test/outcome.js';
import { converted } from '../../test/sources.js';
import * as api from '../index.js';

test('a warning carries the settings that would help, with their values', () => {
  const [warning] = outcomeOf((watched) => api.jsonToCsv([{ a: '=`bom`' }], watched)).warnings;
  expect(warning.settings).toEqual([{ name: 'escapeFormulas', value: false }]);
  expect(warning.parts).toEqual([expect.stringContaining('"=`bom`"'), warning.settings[0], '.']);
  expect(warning.message).toMatch(/add `escapeFormulas: false`\.$/);
});

test('an error keeps its settings when it is given its line', async () => {
  const error = await converted('[{"a":1},\n[2]]', { to: 'csv' }).catch((error) => error);
  expect([error.line, error.settings]).toEqual([2, [{ name: 'fields' }]]);
});

test('a note tells of chosen rows, and not of named ones', async () => {
  const notes = [];
  const onNote = ({ code, settings }) => notes.push([code, settings]);
  await converted('{"a":[{"b":1}]}', { to: 'csv', onNote, records: 'a' });
  await converted('{"a":[{"b":1}]}', { to: 'csv', onNote });
  expect(notes).toEqual([['ROWS_CHOSEN', [{ name: 'records' }]]]);
});

test.each([
  ['delimeter', 'delimiter', (options) => api.csvToJson('a\n1', options)],
  ['new_line', 'newline', (options) => api.jsonToCsv([{ a: 1 }], options)],
  ['compat', 'compact', (options) => api.xmlToJson('<a/>', options)],
  ['favourAttributes', 'favorAttributes', (options) => api.jsonToXml({ a: 1 }, options)],
  ['wonkey', 'wonky', (options) => api.parseJson('1', options)],
  ['limit', 'limits', (options) => api.jsonlToJson('1', options)],
  ['ident', 'indent', (options) => api.stringifyJson(1, options)],
  ['skiprows', 'skipRows', (options) => collect(api.readRecords(['a\n1'], { format: 'tsv', ...options }))],
  ['items', 'item', (options) => api.createWriter({ format: 'xml', ...options })],
  ['record', 'records', (options) => collect(api.convertSource('[1]', options))],
  ['array', 'arrays', (options) => collect(api.mergeSources(['[1]'], options))],
  ['form', 'from', (options) => api.inspectSource('[1]', options)],
])('the misspelt option %s is a warning that names %s', async (wrong, right, call) => {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  await call({ [wrong]: undefined, onWarning });
  await call({ [wrong]: 1, onWarning });
  expect(warnings).toEqual([{ code: 'UNKNOWN_OPTION', message: expect.stringContaining(`"${wrong}"`) }]);
  expect(warnings[0].settings).toEqual([{ name: right }]);
});
