import { expect, test } from 'vitest';
import { rowsOf } from '../../../test/rows.js';
import { converted } from '../../../test/sources.js';

const STOCK = 'id,Item,Net [EUR],day\n07,Crème,9,2026-01-31\n7,a=b,10.5,2026-02-01\n8,STRASSE,,\n';
const ids = async (source, where, settings) => {
  const { rows, warnings } = await rowsOf(source, { where, ...settings });
  return [rows.map(({ id }) => id).join(), ...warnings.map(({ code }) => code)].join(' ');
};

test.each([
  ['id=7', '7'],
  ['id != 7', '07,8'],
  ['item=a=b', '7'],
  ['item="Crème"', '07'],
  ['item~CRE\u0300', '07'],
  ['item~straße', '8'],
  ['Net [EUR]>9', '7'],
  ['["Net [EUR]"]<=9', '07'],
  ['net [eur]<100', '07,7'],
  ['id>"07"', '7,8'],
  ['day>=2026-02', '7'],
  ['day<2026-02-01', '07'],
  ['day=', '8'],
  ['day!=', '07,7'],
  [['id>=7', 'item~a'], '7,8'],
  [(row) => row.id.length === 2, '07'],
  ['item>0', ' NOT_A_NUMBER'],
  ['itme=a', ' PATH_UNMATCHED'],
])('%s keeps %j', async (where, kept) => {
  expect(await ids(STOCK, where)).toBe(kept);
});

test.each([
  ['tags[*]=b', '1'],
  ['tags=c', '2'],
  ['tags[0]=b', ''],
  ['tags[-1]=b', '1'],
  ['links[rel=next].n>1', '2'],
  ['ok=true', '1'],
  ['ok=', '2,3'],
  ['big>9007199254740992', '1'],
])('in JSON, %s keeps %j', async (where, kept) => {
  const text = `{"id":1,"tags":["a","b"],"ok":true,"big":9007199254740993,"links":[{"rel":"last","n":5}]}
    {"id":2,"tags":["c"],"ok":null,"big":9007199254740992,"links":[{"rel":"next","n":2}]}\n{"id":3,"tags":[]}`;
  expect(await ids(text, where)).toBe(kept);
});

test.each(['p>4', 'p.text>4'])("%s finds an element's text, with attributes or without", async (where) => {
  expect(
    await ids('<r><i id="1"><p>5</p></i><i id="2"><p c="EUR">6</p></i><i id="3"><p>1</p></i></r>', where),
  ).toBe('1,2');
});

test('from XML to XML, attributes are found by their names and stay attributes', async () => {
  const { text } = await converted('<r><i id="1" x="y"/><i id="2" x="y"/></r>', {
    to: 'xml',
    indent: 0,
    where: 'id=2',
    drop: ['x'],
  });
  expect(text).toBe('<rows><row id="2" /></rows>\n');
});

test('a cell that is no number names the setting that would read it', async () => {
  const remedyFor = async (cell) =>
    (await rowsOf(`id;n\n1;${cell}\n`, { where: 'n>1' })).warnings[0].settings.at(-1);
  expect(await remedyFor('2,5')).toEqual({ name: 'decimal', value: ',' });
  expect(await remedyFor('$2')).toEqual({ name: 'types', value: { n: 'amount' } });
  expect(await ids('id;n\n1;2,5\n2;1,25\n', 'n>1,5', { decimal: ',' })).toBe('1');
});

test('a table that loses all its rows keeps its header', async () => {
  expect(await converted(STOCK, { to: 'csv', where: 'id=9' })).toMatchObject({
    text: 'id,Item,Net [EUR],day\n',
    warnings: [],
  });
});

test.each(['id', '=7', 'id==7', 'id<>7', 'id=>7', 'id=~7', 'id!~7', 'id!==7', 'id>', 'id~', '', 7])(
  '%j is refused, with an example',
  async (where) => {
    await expect(rowsOf(STOCK, { where })).rejects.toMatchObject({
      code: 'BAD_OPTION',
      reason: expect.stringContaining('"total>=100"'),
    });
  },
);
