import fc from 'fast-check';

const WORDS =
  String.raw`no On y ~ null 007 089 1.10 1e3 1_000 0x1F 0o7 1:30 2026-01-05 .inf << = - --- ... ? : # !Ref
  !!str *a &a @ % | > ' " ''' """ \ [ ] { } , 2019 __proto__ _x000D_ _x005F_ < & 東京 😀`.split(/\s+/);
const CHARACTERS = [...' \t\n\r\0\x1b\x7f\x85\xa0\u2028\ufeff\uffff'];

/** Text made of what means something in YAML, TOML or a workbook. */
export const awkwardText = fc
  .array(fc.oneof(fc.constantFrom(...WORDS), fc.constantFrom(...CHARACTERS), fc.string({ maxLength: 3 })), {
    maxLength: 4,
  })
  .map((parts) => parts.join(''));

/** Lists and dicts of `scalar`, with awkward keys. */
export function nested(scalar: fc.Arbitrary<unknown>, key = awkwardText) {
  return fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, scalar, tie('list'), tie('dict')),
    list: fc.array(tie('value'), { maxLength: 3 }),
    dict: fc.array(fc.tuple(key, tie('value')), { maxLength: 3 }).map(Object.fromEntries),
  }));
}

export const longInteger = fc.bigInt({ min: 2n ** 53n, max: 2n ** 63n - 1n });
