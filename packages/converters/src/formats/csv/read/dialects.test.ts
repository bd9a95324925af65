import { describe, expect, test } from 'vitest';
import { adviceOf, gridCases, readTable } from '../../../../test/grid-cases.js';
import { streamed } from '../../../../test/outcome.js';

const GUESSED = 'QUOTE_GUESSED';
const DOUBTFUL = 'QUOTE_DOUBTFUL';
const DELIMITER = 'DELIMITER_GUESSED';

describe('quotes', () => {
  gridCases({
    'text after a quote in TSV': ['n\tfilm\n1\t"Up"\n2\t"Red" Sky\n', 'n|film\n1|"Up"\n2|"Red" Sky', GUESSED],
    'an unclosed quote in TSV': ['n\tfilm\n1\t"Up\n2\tDown\n', 'n|film\n1|"Up\n2|Down', GUESSED],
    'a late quote in TSV': [
      `n\tfilm\n${'1\t5" nail\n'.repeat(1500)}2\t"Red" Sky\n`,
      ['n|film', 1501],
      GUESSED,
    ],
    'an unclosed quote above many rows of TSV': [
      `n\tfilm\n1\t"Up\n${'2\tDown\n'.repeat(1500)}`,
      ['n|film', 1501],
      GUESSED,
    ],
    'a very long cell in TSV': [`n\tfilm\n1\t"${'a line\n'.repeat(1500)}"\n`, ['n|film', 1]],
    'proper quotes in TSV': ['"n"\t"film"\n1\t"a\tb ""c""\nd"\n', 'n|film\n1|a\tb "c"\nd'],
    'a backslash before quotes': [
      'n,part\n1,"2\\" nail, C:\\tmp \\\\"\n2,3\\" pin\n',
      'n|part\n1|2" nail, C:\\tmp \\\n2|3" pin',
      GUESSED,
    ],
    'a backslash before a last quote': [
      'n,part\n1,"nail 2\\""\n2,"pin\n3\\""\n',
      'n|part\n1|nail 2"\n2|pin\n3"',
      GUESSED,
    ],
    'a backslash in TSV': ['n\tpart\n1\t"say \\"go\\" now"\n', 'n|part\n1|say "go" now', GUESSED],
    'a late backslash': [`n,part\n${'1,"pin"\n'.repeat(1500)}2,"{\\"a\\":1}"\n`, ['n|part', 1501], GUESSED],
    folders: ['n,dir,size\n1,"D:\\in\\",5\n2,"D:\\out\\",6\n', 'n|dir|size\n1|D:\\in\\|5\n2|D:\\out\\|6'],
    'a backslash before a doubled quote': ['n,code\n1,"a\\""b"\n', 'n|code\n1|a\\"b'],
    'single quotes': [
      "'n';'place'\n1;'Rye; East'\n2;'St John''s'\n",
      "n|place\n1|Rye; East\n2|St John's",
      GUESSED,
    ],
    'single quotes that hold the delimiter': [
      "n,place\n1,'Rye, East'\n2,'Ely'\n",
      'n|place\n1|Rye, East\n2|Ely',
      GUESSED,
    ],
    'single quotes that the header lacks': [
      "n,place\n1,'Rye'\n2,'Ely'\n",
      "n|place\n1|'Rye'\n2|'Ely'",
      DOUBTFUL,
    ],
    apostrophes: ["place,n\n's-Hertogenbosch,1\n't Zand,2\nthe Smiths',3\n", ['place|n', 3]],
    'a column of quoted ids': ["id,name\n'007',Mo\n'012',Jo\n", "id|name\n'007'|Mo\n'012'|Jo"],
    'quoted ids beside numbers': ["id,sum\n'A07',1\n'B12',2\n", "id|sum\n'A07'|1\n'B12'|2"],
    'a cell that swallows rows': [
      'n,part,left\n1,"big nail,5\n2,pin,6\n3,rod 3",7\n',
      ['n|part|left', 1],
      DOUBTFUL,
    ],
    'a cell that swallows one row': ['n,part\n1,"big nail\n2,rod 3"\n', ['n|part', 1], DOUBTFUL],
    'such a cell, if quotes are given': [
      'n,part\n1,"big nail\n2,rod 3"\n',
      ['n|part', 1],
      '',
      { quote: '"' },
    ],
    'an address': ['name,home\nMo,"1 Mill Lane\nRye, Sussex"\n', ['name|home', 1]],
    'a list of lines': ['n,note,left\n1,"red, green\nblue, black",5\n', ['n|note|left', 1]],
    'quote: none': ['a,b\n"1,2\\t"\n', 'a|b\n"1|2\\t"', '', { quote: 'none' }],
    'escapes without quotes': [
      'a\tb\nx\\ty\\\\n\t\\N\\n\n',
      'a|b\nx\ty\\n|\\N\n',
      '',
      { quote: 'none', escape: 'backslash' },
    ],
  });

  test.each(['n\tfilm\n1\t"Red" Sky\n', 'n,part\n1,"2\\" nail"\n', "'n','place'\n1,'Rye'\n"])(
    'the advice for %j is what was detected',
    (text) => {
      const read = readTable(text);
      const advice = adviceOf(read, GUESSED);
      expect(read.detected).toMatchObject(advice);
      expect(readTable(text, advice)).toMatchObject({ lines: read.lines, warnings: [] });
    },
  );

  test.each<[string, string, number, object?]>([
    ['a\tb\n1\t"x" y\n', 'TEXT_AFTER_QUOTE', 2, { quote: '"' }],
    ['a,b\n1,"x\\" y"\n', 'TEXT_AFTER_QUOTE', 2, { escape: 'double' }],
    ["a,b\n'1\r\n',2\n3,'x\n", 'UNCLOSED_QUOTE', 4, { quote: "'" }],
    ['a::b\n\n"1" x::2\n', 'TEXT_AFTER_QUOTE', 3, { delimiter: '::' }],
  ])('%j is refused', (text, code, line, options) => {
    expect(readTable(text, options).error).toMatchObject({ code, line });
  });

  test('a cell of another dialect may be longer than what csv-parse is given at a time', () => {
    const cell = 'a line\n'.repeat(9000);
    expect(readTable(`a,b\n1,'${cell}'\n2,x\n`, { quote: "'" }).value).toEqual([
      { a: '1', b: cell },
      { a: '2', b: 'x' },
    ]);
  });
});

describe('delimiters', () => {
  gridCases({
    'several characters': ['a<>b\n"1<>"<>2>\n', 'a|b\n1<>|2>', '', { delimiter: '<>' }],
    'two colons': ['user::film\nMo::Up: two\n', 'user|film\nMo|Up: two', DELIMITER],
    colons: ['user:uid:shell\nmo:1000:/bin/sh\njo:1001:/bin/sh\n', ['user|uid|shell', 2], DELIMITER],
    'a tilde': ['a~b\nx~y\n', 'a|b\nx|y', DELIMITER],
    spaces: ['x y z\n1 2.5 3\n4 5.5 6\n', 'x|y|z\n1|2.5|3\n4|5.5|6', DELIMITER],
    'spaces and decimal commas': ['x y\n1,5 2,5\n3,5 4,5\n', 'x|y\n1,5|2,5\n3,5|4,5', DELIMITER],
    'spaces and quotes': ['"name" "site"\n"Mo Farrow" "Ely"\n', 'name|site\nMo Farrow|Ely', DELIMITER],
    'columns that are lined up': ['  x     y\n1.5  20.1\n 12   3.0\n', 'x|y\n1.5|20.1\n12|3.0', DELIMITER],
    'spaces that may be none': ['name age\nMo 31\nJo 40\n', 'name age\nMo 31\nJo 40', DELIMITER],
    'rows that end in a semicolon': ['a,b;\r\n1,"x, y";\r\n2,z;\r\n', 'a|b\n1|x, y\n2|z', DELIMITER],
    names: ['full name\nMo Farrow\nJo March\nAl Reed\n', ['full name', 3]],
    'long names': ['Name of guest\nMo Ann Farrow\nJo Bo March\nAl Vi Reed\n', ['Name of guest', 3]],
    models: ['Phone model\nNova 12\nPix 7\n', ['Phone model', 2]],
    times: ['hh:mm\n09:15\n17:30\n', ['hh:mm', 2]],
    'times below a name': ['start\n09:15:00\n17:30:00\n', ['start', 2]],
    'dates and times': ['opened at\n2025-02-03 09:15\n2025-02-04 09:20\n', ['opened at', 2]],
    weights: ['net weight\n5 kg\n7 g\n', ['net weight', 2]],
    addresses: ['https://a.example/x\nhttps://b.example/y\n', ['https://a.example/x', 1]],
  });
});

test.each([{}, { quote: 'none' }])('a row of too many cells is refused, with %j', async (options) => {
  for (const text of ['a,b\n1,2\n,,,,,,\n', 'a,b\n1,2\n"",,,,,,\n']) {
    const limited = { ...options, limits: { maxColumns: 6 } } as const;
    const error = { code: 'LIMIT', line: 3, reason: expect.stringContaining('limits.maxColumns') };
    expect(readTable(text, limited as any).error).toMatchObject(error);
    expect((await streamed([text], { ...limited, format: 'csv' })).error).toMatchObject(error);
  }
});
