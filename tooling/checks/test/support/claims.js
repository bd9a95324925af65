// The assertions that an example from the docs runs with.
import assert from 'node:assert/strict';

const checked = new Set();

function plain(value) {
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== 'object' || value === null) return value;
  const prototype = Object.getPrototypeOf(value);
  if (prototype !== null && prototype !== Object.prototype && !prototype[Symbol.for('dictkit.dict')])
    return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item)]));
}

export function equal(id, actual, expected) {
  checked.add(id);
  assert.deepEqual(plain(actual), plain(expected));
}

export function threw(id, error, name) {
  checked.add(id);
  assert.ok(error?.code === name || error?.name === name, `Expected ${name}, but got ${error ?? 'no error'}`);
}

export function expect(count) {
  process.on('beforeExit', () => assert.equal(checked.size, count, 'A claim in a comment was never checked'));
}
