class Sku {
  toJSON() {
    return 'A-1';
  }
}

/** The calls in `fixtures/version-1`, by cache: its options, then pairs of arguments and result. Never change them. */
export const VERSION_1: [options: object, calls: [args: unknown[], result: unknown][]][] = [
  [
    { name: 'values' },
    [
      [[], undefined],
      [[1.5, -0, NaN, 2n, true, null, undefined, 'é\ud800'], 'primitives'],
      [[{ b: [1, Array(1)], a: {} }], { list: [1n, new Date(0)], bytes: Buffer.from('ab') }],
      [[new Map([['k', new Set([1])]]), new Date(7), /a/g], new Map([[1, new Set(['x'])]])],
      [[new URL('https://example.com/'), Buffer.from('ab'), Int16Array.of(1), new ArrayBuffer(1)], 'bytes'],
      [[new Sku(), Object.assign([], { added: 1 })], 'instances'],
    ],
  ],
  [{ name: 'promised', caseMatters: false, key: (id) => id }, [[['ID', 'ignored'], Promise.resolve(7)]]],
  [
    { name: 'converted', nameConverters: [Math.round], writeConverter: String, readConverter: Number },
    [[[1.2, 'a'], 42]],
  ],
];
