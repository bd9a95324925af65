import { gzipSync } from 'node:zlib';
import { jsonToXlsx, xlsxToJson } from 'dictkit/converters/xlsx';
import { expect, test } from 'vitest';
import { describeInBrowser, openPlayground } from './browser.js';

const manyRows = (count: number) => Array.from({ length: count }, (_, at) => `${at},part ${at}\r\n`).join('');

describeInBrowser('input', () => {
  test('pasted text is detected, shown as a table and converted', async () => {
    const app = await openPlayground();
    await app.paste('bin;count\n007;1,5\n008;2\n');
    expect(await app.detected()).toEqual(['CSV', 'UTF-8', 'semicolon', '2', '2']);
    expect(await app.cells()).toEqual(['007', '1,5', '008', '2']);
    expect(await app.output()).toBe('bin,count\n007,"1,5"\n008,2\n');
  });

  test('a dropped UTF-16 file is read, and can be edited as a copy', async () => {
    const app = await openPlayground();
    await app.drop('towns.txt', Buffer.from('\ufefftown\tsign\r\nŁódź\t€\r\n', 'utf16le'));
    expect(await app.detected()).toContain('UTF-16LE');
    expect(await app.cells()).toEqual(['Łódź', '€']);

    await app.page.waitForSelector('#editor:read-write');
    await app.editor.press('ControlOrMeta+End');
    await app.page.keyboard.insertText('Köln\t£');
    expect(await app.output()).toBe('town,sign\nŁódź,€\nKöln,£\n');
    expect(await app.text('Command')).toContain('edited-towns.txt');
  });

  test('a workbook is read, and one is downloaded', async () => {
    const app = await openPlayground();
    const rows = [{ bin: '007', count: 1.5 }];
    await app.drop('stock.xlsx', Buffer.from(jsonToXlsx({ Bins: rows })));
    expect(await app.detected()).toEqual(['Excel', 'Bins', '1', '2']);
    expect(await app.cells()).toEqual(['007', '1.5']);
    expect(await app.editor.inputValue()).toBe('');

    await app.writeAs('Excel');
    const { name, bytes } = await app.download();
    expect([name, xlsxToJson(bytes)]).toEqual(['stock-converted.xlsx', rows]);
    expect(await app.text('Command')).toContain('-o ');
  });

  test('YAML is read, and TOML written', async () => {
    const app = await openPlayground();
    await app.drop('a.yml', Buffer.from('db:\n  zip: 0150\n'));
    await app.writeAs('TOML');
    expect(await app.output()).toBe('[db]\nzip = "0150"\n');
  });

  test('pasted XML is not decoded again by its declaration', async () => {
    const app = await openPlayground();
    await app.paste('<?xml version="1.0" encoding="ISO-8859-1"?><a><b n="é"/><b n="ü"/></a>');
    expect(await app.cells()).toEqual(['é', 'ü']);
    expect(await app.messages()).toEqual([]);
  });

  test('an error shows its line, and jumps to its column', async () => {
    const app = await openPlayground();
    await app.paste('<menu>\n  <dish>soup</dish>\n  <dish>fish</dosh>\n</menu>');
    expect(await app.page.locator('.notice.error pre').textContent()).toBe('  <dish>fish</dosh>');
    expect(await app.page.locator('#status').textContent()).toMatch(/^Error on line 3: /);
    expect(await app.button('Download').isDisabled()).toBe(true);

    await app.button('Go to line 3, column 13').click();
    expect(await app.selection()).toBe('<');
    await app.page.keyboard.type(' and chips</dish><dosh><');
    expect(await app.output()).toContain('fish and chips');
    expect(await app.messages()).toEqual([]);
  });

  test.each([
    ['declared', Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?>\n<a>café </b>', 'latin1')],
    ['guessed', Buffer.from('<!-- menu -->\n<a>café </b>', 'latin1')],
    ['marked', Buffer.from('\ufeff<!-- menu -->\r\n<a>café </b>', 'utf16le')],
    ['unmarked UTF-16', Buffer.from('<!-- menu -->\r<a>café </b>', 'utf16le')],
  ])('the line of an error is readable where the encoding is %s', async (_, bytes) => {
    const app = await openPlayground();
    await app.drop('menu.xml', bytes);
    expect(await app.page.locator('.notice.error pre').textContent()).toBe('<a>café </b>');
    await app.button('Go to line 2, column 9').click();
    expect(await app.selection()).toBe('<');
    expect(await app.editor.inputValue()).toContain('café');
  });

  test('an error deep in a large file is shown at its line', async () => {
    const app = await openPlayground();
    await app.choose('parts.csv', `id,name\r\n${manyRows(30_000)}x,y,z\r\n${manyRows(500)}`);
    await app.button('Go to line 30,002').click();
    expect(await app.selection()).toBe('x,y,z');
    expect((await app.editor.inputValue()).length).toBeLessThan(10_000);
  });

  test('an error deep in one long line is shown at its column', async () => {
    const app = await openPlayground();
    await app.choose('long.json', `[${'{"a":1},'.repeat(50_000)}{"a":?}]`);
    await app.button('Go to line 1, column 400,007').click();
    expect(await app.selection()).toBe('?');
    expect(await app.page.locator('.notice mark').textContent()).toBe('?');
  });

  test('a message names a control, and leads to it', async () => {
    const app = await openPlayground();
    await app.paste('Stock `delimiter` list,,\na,b,c\n1,2,3\n');
    const [message] = await app.messages();
    expect(message).toContain('"Stock `delimiter` list,,"');
    expect(message).not.toContain('skipRows');

    await app.button('Rows to skip').click();
    await app.page.keyboard.type('1\n');
    expect(await app.messages()).toEqual([]);
    expect(await app.output()).toBe('a,b,c\n1,2,3\n');
  });

  test('a bad option is an error that names its control', async () => {
    const app = await openPlayground();
    await app.set({ 'Depth limit': 'deep' });
    expect(await app.messages()).toEqual([expect.stringMatching(/^Depth limit must be .*"deep"/)]);
  });

  test('a file that is not text, or is cut off, is an error that says so', async () => {
    const app = await openPlayground();
    await app.drop('scan.csv', Buffer.from('%PDF-1.7\n'));
    expect(await app.messages()).toEqual([expect.stringContaining('PDF')]);
    await app.drop('cut.csv.gz', gzipSync(manyRows(100)).subarray(0, 200));
    expect(await app.messages()).toEqual([expect.stringContaining('damaged or cut off')]);
  });

  test.each([0, 512])('a second gzip member after %d NUL bytes is not dropped in silence', async (count) => {
    const app = await openPlayground();
    await app.drop('two.csv.gz', Buffer.concat([gzipSync('a\n1\n'), Buffer.alloc(count), gzipSync('2\n')]));
    expect(await app.messages()).toEqual([expect.stringContaining('several members')]);
  });

  test('long pasted text is previewed in part and converted whole', async () => {
    const app = await openPlayground();
    const text = `id,name\n${manyRows(20_000).replaceAll('\r', '')}`;
    await app.paste(text);
    expect(await app.cells()).toHaveLength(100);
    expect((await app.output()).length).toBeLessThan(20_001);
    expect((await app.editor.inputValue()).length).toBeLessThan(10_000);
    expect((await app.download()).bytes.toString()).toBe(text);
  });

  test('a newer input ends the work on an older one', async () => {
    const app = await openPlayground();
    const ended = app.page.workers()[0]!.waitForEvent('close');
    // Both steps run in the page, so that the second comes as soon as the first job has started.
    await app.page.evaluate(() => {
      const { postMessage } = Worker.prototype;
      Worker.prototype.postMessage = function (message) {
        Worker.prototype.postMessage = postMessage;
        this.postMessage(message);
        document.querySelector<HTMLElement>('#samples :last-child')!.click();
      };
    });
    await app.choose('parts.csv', `id,name\n${manyRows(100_000)}`);
    await ended;
    expect(await app.cells()).toContain('North Light');
  });

  test('a corrected file keeps the mapping, and another file does not', async () => {
    const app = await openPlayground();
    await app.drop('a.csv', Buffer.from('x,y\n1,2\n'));
    await app.button('y').click();
    await app.drop('a.csv', Buffer.from('x,y\n3,4\n'));
    expect(await app.output()).toBe('y\n4\n');
    await app.drop('b.csv', Buffer.from('x,y\n5,6\n'));
    expect(await app.output()).toBe('x,y\n5,6\n');
  });
});
