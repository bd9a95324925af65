import fc from 'fast-check';

const text = fc.oneof(
  fc.string({ maxLength: 8 }),
  fc.string({ unit: 'binary', maxLength: 4 }),
  fc.constantFrom('__proto__', 'constructor', '\\', '"]}', '\r\n', ': 12345678901234567890', '\ud800'),
);

/** A double from 2^53 to 1e21 is printed as an integer, and so reads back as a bigint. */
const double = fc
  .double({ noNaN: true, noDefaultInfinity: true })
  .filter((number) => Math.abs(number) < 2 ** 53 || Math.abs(number) >= 1e21);

const bigint = fc.bigInt({ min: 2n ** 53n, max: 10n ** 30n }).chain((size) => fc.constantFrom(size, -size));

function treeOf(leaf: fc.Arbitrary<unknown>) {
  return fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      leaf,
      fc.array(tie('value'), { maxLength: 4 }),
      fc.array(fc.tuple(text, tie('value')), { maxLength: 4 }).map(Object.fromEntries),
    ),
  })).value;
}

const plainLeaf = fc.oneof(text, fc.integer(), double.filter(Boolean), fc.constantFrom(null, true, false));

/** Values on which the built-in `JSON` is exact. */
export const plainJson = treeOf(plainLeaf);

/** Rows whose values are all text, with keys that often repeat. */
export const textRows = fc.array(
  fc
    .array(fc.tuple(fc.oneof(fc.constantFrom('a', 'b', '2'), text), text), { maxLength: 4 })
    .map(Object.fromEntries),
);

/** Every kind of value that reading JSON can give. */
export const exactJson = treeOf(fc.oneof({ weight: 5, arbitrary: plainLeaf }, bigint, fc.constant(-0)));

export const chunkSizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 5 });

const SPLINTERS = [
  ...'{}[](),:"\'\\/#*`-+.eEux019 \t\n\r\0\u00a0\u2028é𝒳',
  ...['\r\n', '//', '/*', '*/', '```', 'null', 'None', '\\u00', '\\\n', '1e999', '9007199254740993'],
];

const edit = fc.record({ at: fc.nat(), remove: fc.nat(2), insert: fc.constantFrom('', ...SPLINTERS) });

/** The texts with up to three small edits each. */
export function mutated(texts: fc.Arbitrary<string>): fc.Arbitrary<string> {
  return fc.tuple(texts, fc.array(edit, { maxLength: 3 })).map(([original, edits]) =>
    edits.reduce((text, { at, remove, insert }) => {
      const index = at % (text.length + 1);
      return text.slice(0, index) + insert + text.slice(index + remove);
    }, original),
  );
}
