import fc from 'fast-check';

const DOCTYPE = `<!DOCTYPE r [
  <!-- it's [a] "comment" -->
  <!ENTITY sign "a&#9;b&#38;#60;"><!ENTITY twice '&sign;&amp;&sign;'>
]>`;

const name = fc.constantFrom('a', 'b', 'text', 'x:a', 'y:a', 'é-1', 'xmlns');
/** Names that fast-xml-parser refuses, renames or splits. */
const awkwardName = fc.constantFrom(
  '__proto__',
  'constructor',
  'prototype',
  'toString',
  'a\u1680b',
  'a\ufeff',
);

const pieces = (...more: string[]) =>
  fc
    .array(
      fc.constantFrom(
        ...['007', 'true', ' ', '\t', '\n', '\r\n', '\r', '\u00a0', '\u2028', '🙂', '/', '=', ' >', '$&amp;'],
        ...['&lt;', '&#13;', '&#x1F642;', '&amp;#65;', '&sign;', '&twice;', ...more],
      ),
      { maxLength: 3 },
    )
    .map((parts) => parts.join(''));

function documentOf(tag: fc.Arbitrary<string>, ...moreMarkup: string[]) {
  const value = fc.oneof(
    pieces("'").map((text) => `"${text}"`),
    pieces('"').map((text) => `'${text}'`),
  );
  const space = fc.constantFrom('', '', ' ', '\t', '\r\n');
  const attributes = fc
    .uniqueArray(
      fc.tuple(
        fc.oneof(
          name,
          name,
          awkwardName.filter((key) => !key.startsWith('a')),
        ),
        space,
        value,
      ),
      {
        maxLength: 3,
        selector: ([key]) => key,
      },
    )
    .map((list) => list.map(([key, gap, text]) => `${gap || ' '}${key}${gap}=${gap}${text}`).join(''));
  const text = pieces(
    '"',
    "'",
    '<![CDATA[<&amp;]\r]]]>',
    '<![CDATA[]]>',
    "<!-- it's <a> & -->",
    ...moreMarkup,
  );

  const { content } = fc.letrec<{ content: string; element: string }>((tie) => ({
    content: fc
      .array(fc.oneof({ maxDepth: 4 }, text, tie('element'), tie('element')), { maxLength: 4 })
      .map((parts) => parts.join('')),
    element: fc
      .tuple(tag, attributes, space, tie('content'))
      .map(
        ([key, list, gap, inside]) => `<${key}${list}${gap}${inside ? `>${inside}</${key}${gap}>` : '/>'}`,
      ),
  }));
  return fc
    .tuple(fc.constantFrom('', '\n<?xml version="1.0"?>\r\n', "<?style it's?>"), content, space)
    .map(([prolog, inside, end]) => `${prolog}${DOCTYPE}<r>${inside}</r>${end}`);
}

/** Well-formed documents with the root `r`, whose trees fast-xml-parser builds. */
export const ordinaryXml = documentOf(name);

/** Also documents that fast-xml-parser would misread. */
export const anyXml = fc.oneof(ordinaryXml, documentOf(fc.oneof(name, awkwardName), "<?note it's > ?>"));

export const xmlReadOptions = fc.record(
  {
    compact: fc.boolean(),
    sansAttributes: fc.boolean(),
    trim: fc.boolean(),
    stripNamespaces: fc.boolean(),
    alwaysList: fc.subarray(['a', 'text', '__proto__']),
    attributePrefix: fc.constantFrom('', '@', '_'),
    textKey: fc.constantFrom('text', '#text', 'a'),
  },
  { requiredKeys: [] },
);

const SPLINTERS = [
  '',
  '<',
  '>',
  '&',
  ';',
  '"',
  "'",
  '/',
  '=',
  ']]>',
  '--',
  '<!',
  '<?',
  '?>',
  '%sign;',
  '&#0;',
];

/** Documents with a few small changes, most of which leave them malformed. */
export const damagedXml = fc
  .tuple(
    anyXml,
    fc.array(
      fc.tuple(
        fc.noBias(fc.nat()),
        fc.nat(3),
        fc.constantFrom(...SPLINTERS, ' ', 'a', '\0', '\ud83d', '\ude42', '</r>', '<a>', '<a/>'),
      ),
      { minLength: 1, maxLength: 3 },
    ),
  )
  .map(([xml, edits]) =>
    edits.reduce((text, [seed, removed, added]) => {
      const at = seed % (text.length + 1);
      return text.slice(0, at) + added + text.slice(at + removed);
    }, xml),
  );
