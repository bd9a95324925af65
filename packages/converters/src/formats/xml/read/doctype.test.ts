import { describe, expect, test } from 'vitest';
import { outcomeOf } from '../../../../test/outcome.js';
import { xmlToJson } from '../../../index.js';

const read = (declarations: string, root: string, limits = {}) =>
  outcomeOf((watched) =>
    xmlToJson(`<!DOCTYPE r [\n${declarations}\n]>\n${root}`, { compact: true, limits, ...watched }),
  );

describe('entities', () => {
  test.each([
    ['<!ENTITY e "Oy Ab">', 'Oy Ab'],
    ['<!ENTITY e "">', {}],
    [`<!ENTITY e '"]>" $&amp;'>`, '"]>" $&'],
    ['<!ENTITY e "(&f;&f;)"><!ENTITY f "&#65;">', '(AA)'],
    ['<!ENTITY e "&#38;#60;&amp;lt;&lt;">', '<&lt;<'],
    ['<!ENTITY e "first"><!ENTITY e "second">', 'first'],
    ['<!-- <!ENTITY e "no"> --><?p <!ENTITY e "no"> ?><!ENTITY % e "no"><!ENTITY e "yes">', 'yes'],
    [`<!ENTITY % p "<!ENTITY e 'inner'>"> %p; <!ENTITY e "outer">`, 'inner'],
    ['<!ELEMENT r (#PCDATA)><!NOTATION n PUBLIC "a>" "b"><!ENTITY e "1">', '1'],
    ['<!ENTITY a "<b/> & %"><!ENTITY b SYSTEM "b.gif" NDATA gif><!ENTITY c "&c;"><!ENTITY e "1">', '1'],
  ])('%s', (declarations, value) => {
    expect(read(declarations, '<r>&e;</r>')).toEqual({ value: { r: value }, warnings: [] });
  });

  test('their whitespace is normalised only in an attribute', () => {
    expect(read('<!ENTITY e "1\n2&#9;3&#38;#9;">', '<r a="&e;">&e;</r>').value).toEqual({
      r: { a: '1 2 3\t', text: '1\n2\t3\t' },
    });
  });

  test.each([
    ['<!ENTITY e SYSTEM "notes.txt">', 'EXTERNAL_ENTITY', '"notes.txt"'],
    ['<!ENTITY f PUBLIC "id" "notes.txt"><!ENTITY e "&f;">', 'EXTERNAL_ENTITY', '"notes.txt"'],
    ['<!ENTITY e "<b>bold</b>">', 'ENTITY_MARKUP', 'holds markup'],
    ['<!ENTITY e "&#60;b/>">', 'ENTITY_MARKUP', 'holds markup'],
    ['<!ENTITY e "&f;"><!ENTITY f "&e;">', 'BAD_XML', 'refers to itself'],
    ['<!ENTITY e "&f;">', 'BAD_XML', '"&f;" is not declared'],
    ['<!ENTITY e "R&D">', 'BAD_XML', 'declared with "&"'],
    ['<!ENTITY e "&#38;">', 'BAD_XML', 'starts no reference'],
    ['<!ENTITY e "]]>">', 'BAD_XML', '"]]>"'],
    ['<!ENTITY % p "1"><!ENTITY e "%p;">', 'BAD_XML', 'declared with "%"'],
  ])('using %s is %s', (declarations, code, words) => {
    const reason = expect.stringContaining(words);
    expect(read(declarations, '<r>&e;</r>').error).toEqual({ code, line: 4, column: 4, reason });
  });

  test('markup in an attribute is not well-formed', () => {
    expect(read('<!ENTITY e "&#60;">', '<r a="&e;"/>').error?.code).toBe('BAD_XML');
  });

  test('an external DTD matters only when an entity is missing', () => {
    const doctype = '<!DOCTYPE r PUBLIC "-//X//EN" "r.dtd">';
    expect(xmlToJson(`${doctype}<r>1</r>`, { compact: true })).toEqual({ r: '1' });
    expect(() => xmlToJson(`${doctype}<r>&copy;</r>`)).toThrow(/"r\.dtd" is never opened/);
  });
});

test.each([
  ['<!ENTITY e unquoted>', 'BAD_XML', 12],
  ['  stray', 'BAD_XML', 3],
  ['%p;', 'BAD_XML', 4],
  ['<!ENTITY % p "&#37;p;">%p;', 'BAD_XML', 27],
  ['<!ENTITY % p SYSTEM "p.ent">%p;', 'EXTERNAL_ENTITY', 32],
])('the declaration %j is %s', (declarations, code, column) => {
  expect(read(declarations, '<r/>').error).toMatchObject({ code, line: 2, column });
});

describe('maxEntityChars', () => {
  const chain = (length: number, declare: (name: string, next: string) => string) =>
    Array.from({ length }, (_, i) => declare(`e${i}`, `e${i + 1}`)).join('');
  const doubling = chain(60, (name, next) => `<!ENTITY ${name} "&${next};&${next};">`);

  test('counts what declared entities produce, in text and attributes, and nothing else', () => {
    const spend = (maxEntityChars: number) =>
      read('<!ENTITY e "&f;&f;"><!ENTITY f "abc">', '<r a="&e;">&e;&amp;&#65;</r>', { maxEntityChars }).error
        ?.code;
    expect([spend(12), spend(11)]).toEqual([undefined, 'LIMIT']);
  });

  test('stops a bomb', () => {
    expect(read(`${doubling}<!ENTITY e60 "x">`, '<r>&e0;</r>').error).toMatchObject({
      code: 'LIMIT',
      line: 4,
    });
  });

  test('stops a bomb of parameter entities', () => {
    const bomb = chain(60, (name, next) => `<!ENTITY % ${name} "&#37;${next};&#37;${next};">`);
    expect(read(`${bomb}<!ENTITY % e60 "">%e0;`, '<r/>', { maxEntityChars: 50_000 }).error?.code).toBe(
      'LIMIT',
    );
  });

  test('a bomb that produces nothing, and a very long chain, are read', () => {
    expect(read(`${doubling}<!ENTITY e60 "">`, '<r>&e0;!</r>').value).toEqual({ r: '!' });
    const long = chain(20_000, (name, next) => `<!ENTITY ${name} "&${next};">`);
    expect(read(`${long}<!ENTITY e20000 "end">`, '<r>&e0;</r>').value).toEqual({ r: 'end' });
  });
});

describe('attribute rules are a warning where they would change the data', () => {
  test.each([
    ['<!ATTLIST r a CDATA "1">', '<r/>', ['ATTRIBUTE_DEFAULT']],
    ['<!ATTLIST r b ID #IMPLIED a (x|y) #FIXED "x">', '<r b="a"/>', ['ATTRIBUTE_DEFAULT']],
    ['<!ATTLIST r a CDATA "1">', '<r a=" 2 "/>', []],
    ['<!ATTLIST other a CDATA "1">', '<r/>', []],
    ['<!ATTLIST r a CDATA #IMPLIED><!ATTLIST r a CDATA "1">', '<r/>', []],
    ['<!ATTLIST r a NMTOKENS #REQUIRED>', '<r a="x  y"/>', ['ATTRIBUTE_TYPE']],
    ['<!ATTLIST r a NOTATION (x|y) #REQUIRED>', '<r a=" x"/>', ['ATTRIBUTE_TYPE']],
    ['<!ATTLIST r a NMTOKENS #REQUIRED>', '<r a="x y"/>', []],
  ])('%s on %s', (declarations, root, codes) => {
    const { value, warnings } = read(declarations, root);
    expect(value).toEqual(xmlToJson(root, { compact: true }));
    expect(warnings).toEqual(
      codes.map((code) => ({ code, line: 4, message: expect.stringContaining('"a" of "r"') })),
    );
  });
});
