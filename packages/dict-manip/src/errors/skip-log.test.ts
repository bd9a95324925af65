import { afterEach, expect, test, vi } from 'vitest';
import { DictBuilder, mergeToDict, mergeTuplishPair } from '../index.js';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

function linesLogged(level, skip) {
  vi.stubEnv('DICT_MANIP_LOG_LEVEL', level);
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  log.mockClear();
  skip();
  return log.mock.calls.flat();
}

test.each([
  ['mergeToDict', () => mergeToDict({ a: { b: 1 } }, { a: { b: {} } })],
  ['mergeTuplishPair', () => mergeTuplishPair(['a', 'b', 'c', 1], { a: { b: 1 } })],
  ['mergeTuplishPair with a bad key', () => mergeTuplishPair(['a', 'b', {}, 1], {})],
  ['getFrom', () => new DictBuilder({ a: { b: 1 } }).getFrom({ x: 1 }, 'x', ['a', 'b', 'c'])],
  ['updateFrom', () => new DictBuilder().updateFrom({ a: { b: 1 } }, { key: ['a', 'b'] })],
])('a merge that %s skips is logged only on request', (_, skip) => {
  expect(linesLogged(undefined, skip)).toEqual([]);
  expect(linesLogged('warning', skip)).toEqual([]);
  expect(linesLogged('info', skip)).toEqual([expect.stringContaining('a.b')]);
});

test('a key cannot break the line', () => {
  const [line] = linesLogged('info', () => mergeToDict({ 'a\nb': 1 }, { 'a\nb': {} }));
  expect(line).toBe('dict-manip skipped: Expected ["a\\nb"] to be a dict, got a number');
});
