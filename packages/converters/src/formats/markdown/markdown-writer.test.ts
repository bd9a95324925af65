import fc from 'fast-check';
import { marked } from 'marked';
import { expect, test } from 'vitest';
import { all, file } from '../../../test/sources.js';
import { convertSource, formatOfName, xmlToJson } from '../../index.js';

const written = async (rows) => (await all(convertSource(JSON.stringify(rows), { to: 'markdown' }))).join('');

test('ordinary text is left readable, and no cell is cut', async () => {
  const long = 'x'.repeat(60);
  expect(await written([{ unit_price: '$5 & up', 名: 'a\r\nb' }, { 名: long }])).toBe(
    [
      `| unit_price | 名${' '.repeat(46)} |`,
      `| ---------- | ${'-'.repeat(48)} |`,
      `| $5 & up    | a<br>b${' '.repeat(42)} |`,
      `|            | ${long} |\n`,
    ].join('\n'),
  );
});

test('a renderer shows any text as it is', async () => {
  const pieces = [...'\\|*_`~[]()<>&!#$:-; a1é', '&amp;', '<b>', 'http://a.b/', 'www.a.b'];
  const text = fc.string({ unit: fc.constantFrom(...pieces), minLength: 1 });
  await fc.assert(
    fc.asyncProperty(text, async (a) => {
      const { table } = xmlToJson(marked.parse(await written([{ a, b: 'end' }]), { async: false })) as any;
      expect(table.tbody.tr.td.map((cell) => cell.text)).toEqual([a, 'end']);
    }),
  );
});

test('control characters are escaped', async () => {
  expect(await written([{ a: '\x1b\u202e' }])).toContain('| \\u001b\\u202e |');
});

test('it is known by its extension, and cannot be read', async () => {
  expect(formatOfName('Report.MD')).toBe('markdown');
  await expect(all(convertSource(file('a.md', '| a |\n')))).rejects.toMatchObject({
    code: 'UNSUPPORTED_FORMAT',
    message: expect.stringContaining('Markdown, which can be written but not read'),
  });
});
