import { describe, expect, test } from 'vitest';
import { converted } from '../../../test/sources.js';
import { inspectSource, type ConvertSettings } from '../../index.js';

/** The lines of the table, joined by `|`, and what was said of it. */
async function table(input: unknown, settings: ConvertSettings = {}) {
  const notes: Record<string, string> = {};
  const source = typeof input === 'string' ? input : JSON.stringify(input);
  const { text, warnings, detections } = await converted(source, {
    to: 'csv',
    onNote: ({ code, message }) => (notes[code] = message),
    ...settings,
  });
  const { records } = detections[0] as { records?: string };
  return {
    lines: text.trimEnd().replaceAll('\n', '|'),
    records,
    notes,
    warnings: warnings.map(({ code }) => code),
  };
}

/** Elements inside one another, the last of which has an attribute and stands beside a longer list. */
function nested(path: string) {
  const tags = path.split('.');
  const row = `${'<note why="to mislead"/>'.repeat(3)}<${tags.pop()} n="1"/>`;
  return tags.reduceRight((inner, tag) => `<${tag}>${inner}</${tag}>`, row);
}

const keyed = (count: number, value = (n: number): unknown => ({ n })) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`k${n}`, value(n)]));

describe('well-known documents', () => {
  test.each([
    'rss.channel.item',
    'rdf:RDF.item',
    'a:feed.a:entry',
    'urlset.url',
    'sitemapindex.sitemap',
    'gpx.trk.trkseg.trkpt',
    'gpx.wpt',
    'kml.Placemark',
    'kml.Document.Folder.Placemark',
    'testsuite.testcase',
    'testsuites.testsuite.testsuite.testcase',
    'Document.BkToCstmrStmt.Stmt.Ntry',
    'Document.BkToCstmrAcctRpt.Rpt.Ntry',
    'Invoice.cac:InvoiceLine',
    'PubmedArticleSet.PubmedArticle',
  ])('one row at %s', async (records) => {
    expect(await table(nested(records))).toMatchObject({ lines: 'n|1', records, warnings: [] });
  });

  const long = [{ text: 'a much longer list' }, { text: 'than the other one' }];
  test.each([
    [{ links: long, features: [{ geometry: null }] }, 'features'],
    [{ log: { pages: long, entries: [{ request: 1 }] } }, 'log.entries'],
    [{ links: long, features: [{ name: 'a' }] }, 'links'],
    [{ log: { pages: long, entries: [{ level: 1 }] } }, 'log.pages'],
    [nested('shop.channel.item'), 'shop.channel.note'],
  ])('%j has its rows at %s', async (input, records) => {
    expect((await table(input)).records).toBe(records);
  });
});

describe('lists of dicts', () => {
  test.each<[string, unknown, string | undefined, ConvertSettings?]>([
    [
      'a list that holds far more',
      { by: [{ a: 'x' }, { a: 'y' }], to: { all: [{ a: 'longer' }] } },
      'to.all',
    ],
    ['not one that holds a little more', { by: [{ a: 'xx' }, { a: 'yy' }], all: [{ a: 'longer' }] }, 'by'],
    ['not one inside a list', { by: [{ a: 'x', all: [{ a: 'far longer' }] }] }, 'by'],
    [
      'the list in a wrapper',
      { days: [{ in: { at: [{ a: 1 }] } }, { in: { at: [{ a: 2 }] } }] },
      'days.in.at',
    ],
    ['not if a wrapper has none', { days: [{ at: [{ a: 1 }] }, {}] }, 'days'],
    ['not if it is to be expanded', { days: [{ at: [{ a: 1 }] }] }, 'days', { expand: ['at'] }],
    ['not if it is to be pivoted', { d: [{ at: [{ k: 'a', v: 1 }] }] }, 'd', { pivot: { at: ['k', 'v'] } }],
    [
      'the owner of a list to expand',
      '<os><o n="1"><l k="a"/><l k="b"/></o></os>',
      'os.o',
      { expand: ['l'] },
    ],
    ['the list after the paging', [{ pages: 1 }, [{ a: 1 }]], '[1]'],
    ['the same for JSON Lines', [{ pages: 1 }, [{ a: 1 }]], '[1]', { to: 'jsonl' }],
    ['not for JSON, which keeps all', [{ pages: 1 }, [{ a: 1 }]], undefined, { to: 'json' }],
    ['not before a third item', [{ pages: 1 }, [{ a: 1 }], 5], undefined, { to: 'jsonl' }],
    ['the items of pages', [[{ a: 1 }], [{ a: 2 }]], '[*][*]'],
    ['a top-level list, whatever it wraps', [{ at: [{ a: 1 }] }], undefined],
  ])('the rows are %s', async (_, input, records, settings) => {
    const chosen = await table(input, settings);
    expect(chosen.records).toBe(records);
    if (records) expect((await table(input, { ...settings, records })).lines).toBe(chosen.lines);
  });

  test('the note names three other lists, and a summary all', async () => {
    const lists = JSON.stringify(keyed(5, (n) => Array(5 - n).fill({ [`f${n}`]: 1 })));
    expect((await table(lists)).notes).toEqual({
      ROWS_CHOSEN:
        'The rows are at k0 (5). For others, try `records: "k1"` (4) or `records: "k2"` (3) or `records: "k3"` (2). Inspect the input to see all 5.',
    });
    const { tables } = await inspectSource(lists, { records: 'k3' });
    expect(tables!.map(({ path, count }) => `${path} ${count}`)).toEqual([
      'k3 2',
      'k0 5',
      'k1 4',
      'k2 3',
      'k4 1',
    ]);
  });
});

describe('other tables', () => {
  test.each<[unknown, string, ConvertSettings?]>([
    ['{"cells":[["town","2019","2020"],["Ely",1,2],["Ayr"]]}', 'town,2019,2020|Ely,1,2|Ayr,,'],
    ['[["town","n"],["Ely",1,true]]', 'town,n,column_3|Ely,1,true'],
    ['["town","n"]\n["Ely",1]\n', 'town,n|Ely,1'],
    ['[[1,2]]', 'x,y|1,2', { columns: ['x', 'y'] }],
    ['{"cells":[[1,2]]}', 'x,y|1,2', { records: 'cells', columns: ['x', 'y'] }],
    ['{"s":[{"id":1,"cells":[["a"],[1]]}]}', 'a|1', { records: 's[0].cells' }],
    ['{"rows":[[1,2]],"index":["p","q"],"fields":["x","y"]}', 'x,y|1,2'],
    ['{"columns":[{"name":"x","type":"int"},{"name":"y","type":"list"}],"rows":[[1,[2]]]}', 'x,y|1,[2]'],
    ['{"zone":"UTC","hourly":{"at":["09:00","10:00"],"2":[5,null]}}', 'at,2|09:00,5|10:00,'],
    ['<l><n>a</n><n>b</n></l>', 'n|a|b'],
    ['{"d":{"t":[1,2],"u":[3,4]}}', 'v|3|4', { records: 'd', fields: { v: 'u' } }],
    ['{"b":{"n":1},"7":{"n":2}}', 'id,n|b,1|7,2', { keyField: 'id' }],
    ['{"b":{"id":"b","n":1}}', 'id,n|b,1', { keyField: 'id' }],
    ['{"a":[{"n":1},{"n":2}],"b":[{"n":3}]}', 'id,n|a,1|a,2|b,3', { keyField: 'id' }],
    ['{"rates":{"EUR":1,"NOK":11}}', 'id,value|EUR,1|NOK,11', { records: 'rates.*', keyField: 'id' }],
    ['{"a":{"l":[{"n":1}]},"b":{"l":[{"n":2}]}}', 'id,n|a,1|b,2', { records: '*.l', keyField: 'id' }],
    ['<r><a>x</a><b n="1"/><c/></r>', 'tag,text,n|a,x,|b,,1|c,,', { records: 'r.*', keyField: 'tag' }],
  ])('%s gives %s', async (input, lines, settings) => {
    expect(await table(input, settings)).toMatchObject({ lines, warnings: [] });
  });

  test.each<[string, unknown, ConvertSettings?]>([
    [
      'pairs of numbers',
      {
        type: 'LineString',
        at: [
          [1, 2],
          [3, 4],
        ],
      },
    ],
    [
      'pairs of a name and a number',
      {
        top: [
          ['a', 1],
          ['b', 2],
        ],
      },
    ],
    [
      'pairs of dates and texts',
      {
        log: [
          ['2026-01-01T10:00', 'up'],
          ['2026-01-02T10:00', 'down'],
        ],
      },
    ],
    ['lists of two lengths', { t: [1, 2], u: [3] }],
    ['a small part', { about: 'a long text about it all', rule: { on: ['a', 'b'], off: ['c', 'd'] } }],
    ['one list among other keys', { name: 'x', files: { all: ['first', 'second'] } }],
    ['dicts that share no keys', keyed(12, (n) => ({ [`f${n}`]: 1 }))],
    ['a small list of dicts and texts', { about: 'a long text about it all', main: [{ a: 'b' }, 'c'] }],
    ['nine dicts', keyed(9)],
    ['a table that is wanted as one row', keyed(12), { records: '.' }],
    ['a table that is written as JSON Lines', keyed(12), { to: 'jsonl' }],
  ])('a document of %s is one row', async (_, input, settings) => {
    expect((await table(input, settings)).lines.split('|')).toHaveLength(settings?.to ? 1 : 2);
  });

  test('ten dicts are rows, also with lists inside, and the key takes a free name', async () => {
    const input = { v: 1, all: keyed(10, (n) => ({ key: n, by: [{ who: 'x' }] })) };
    const { lines, records } = await table(input, { expand: ['by'] });
    expect([lines.slice(0, 24), records]).toEqual(['key_2,key,by.who|k0,0,x|', 'all']);
    expect((await inspectSource(JSON.stringify(input))).tables).toEqual([
      { path: 'all', count: 10 },
      { path: 'all.*.by', count: 10 },
    ]);
    expect((await table(keyed(10), { fields: ['n'] })).lines).toBe('n|0|1|2|3|4|5|6|7|8|9');
  });

  test('more keys than the survey has room for are all rows, with all their columns', async () => {
    const { lines } = await table(keyed(12_000, (n) => (n < 11_999 ? { n } : { n, late: 1 })));
    expect([lines.slice(0, 16), lines.slice(-15)]).toEqual(['key,n,late|k0,0,', '|k11999,11999,1']);
  });

  test.each<[ConvertSettings]>([[{}], [{ records: '*' }]])(
    'a note offers the keys, with %j',
    async (settings) => {
      expect((await table(keyed(2), settings)).notes.KEYED_ROWS).toContain('`keyField: "key"`');
    },
  );

  test('lists with different keys are not offered as one table', async () => {
    const graph = { nodes: [{ id: 1, x: 2 }], links: Array(9).fill({ from: 1, to: 1 }) };
    expect(Object.keys((await table(graph)).notes)).toEqual(['ROWS_CHOSEN']);
  });

  test('where the rows are a small detail, the note offers the whole document', async () => {
    const { notes } = await table({ about: 'text '.repeat(200), by: [{ name: 'Ada' }] });
    expect(notes.ROWS_CHOSEN).toContain('`records: "."`');
  });

  test('a key that differs from the value of its column is an error', async () => {
    await expect(table(keyed(2), { keyField: 'n' })).rejects.toMatchObject({ code: 'COLUMN_CLASH' });
  });

  test.each<[ConvertSettings]>([[{ keyField: 'id' }], [{ skipRows: 1 }], [{ to: 'jsonl', join: ';' }]])(
    '%j is of no use for a list of dicts, which is a warning',
    async (settings) => expect((await table([{ a: 1 }], settings)).warnings).toEqual(['SETTING_UNUSED']),
  );
});

describe('the end of a path', () => {
  const xml = '<a xmlns:p="u"><b><p:c n="1"/><d n="2"/></b><e><d n="3"/></e></a>';

  test.each([
    [xml, 'c', 'a.b.p:c', 'n|1'],
    [xml, 'p:c', 'a.b.p:c', 'n|1'],
    [xml, 'a.b.c', 'a.b.p:c', 'n|1'],
    [xml, 'e.d', 'a.e.d', 'n|3'],
    ['{"x":{"l":[{"n":1},{"n":2}]}}', 'l[-1]', 'x.l[-1]', 'n|2'],
    ['{"x":{"l":[{"n":1}]},"l":[{"n":2}]}', 'l', 'l', 'n|2'],
    ['{"x":{"l":[{"n":1}]}}\n{"x":{"l":[{"n":2}]}}\n', 'l', 'x.l', 'n|1|2'],
  ])('in %s, %s stands for %s', async (input, end, records, lines) => {
    expect(await table(input, { records: end })).toMatchObject({ records, lines });
    expect(await table(input, { records: end, to: 'jsonl' })).toMatchObject({ records });
  });

  test('several places are an error that lists them', async () => {
    await expect(table(xml, { records: 'd' })).rejects.toMatchObject({
      code: 'RECORDS_AMBIGUOUS',
      settings: [{ value: 'a.b.d' }, { value: 'a.e.d' }],
    });
  });
});
