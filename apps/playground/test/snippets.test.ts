import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { describeInBrowser, openPlayground } from './browser.js';
import { expectRepeatable, typeErrors } from './repeat.js';

describeInBrowser('the offered command and code', () => {
  test.each([
    ['XML feed', '0733,Café kettle,42.90,copper\n'],
    ['Messy CSV', '"Amount": 1204.5'],
    ['JSON Lines', '9007199254740993,'],
    ['Python', '"online": false'],
  ])('give the output of the sample %s', async (sample, part) => {
    const app = await openPlayground();
    await app.button(sample).click();
    const { name, bytes } = await app.download('Save the input');
    expect(await expectRepeatable(app, name, bytes)).toContain(part);
  });

  test('hold for names that a shell would act on', async () => {
    const app = await openPlayground();
    const name = `-it's $(echo a) "b" \\ *\u001b\n.csv`;
    const content = "2024,it's $HOME,`echo a`,a.b[0],__proto__\n1,2,3,4,5\n";
    await app.drop(name, Buffer.from(content));
    for (const heading of (await app.page.locator('th button').all()).reverse()) await heading.click();
    await app.labelled('Name of field 2').fill('--to');
    expect(await expectRepeatable(app, name, content)).toBe(
      "__proto__,'--to,`echo a`,it's $HOME,2024\n5,4,3,2,1\n",
    );
    expect(await app.text('Command')).not.toContain('\u001b');
  });

  test('hold for field names that no flag can take', async () => {
    const app = await openPlayground();
    const content = JSON.stringify([{ 'a=b': 1, 'two\nlines': 2, "100% 'sure'": 3, 7: 4 }]);
    await app.choose('odd.json', content);
    await app.settled();
    for (const heading of (await app.page.locator('th button').all()).reverse()) await heading.click();
    expect(await expectRepeatable(app, 'odd.json', content)).toBe(
      `100% 'sure',"two\nlines",a=b,7\n3,2,1,4\n`,
    );
  });

  test('hold for every option of CSV, and for gzip', async () => {
    const app = await openPlayground();
    const content = gzipSync(Buffer.from('junk\n1,5\t =caf\xe9\n', 'latin1'));
    await app.choose('data.gz', content);
    await app.set({
      'Input format': 'CSV',
      Encoding: 'windows-1252',
      Delimiter: 'tab',
      'Rows to skip': '1',
      'Column names': 'a.n, a.s',
      Types: 'Detect',
      'Decimal sign': 'Comma',
      'Nest a.b columns': 'Yes',
      'Trim spaces': 'No',
      'Depth limit': '9',
      'Entity limit': '1000',
      'Record limit': '2000',
      'Size limit': '3000',
      'Output delimiter': ';',
      'Line ends': 'CRLF',
      'Byte-order mark': 'Yes',
      'Escape formulas': 'Off',
    });
    expect(await expectRepeatable(app, 'data.gz', content)).toBe('\ufeffa.n;a.s\r\n1.5;" =café"\r\n');
    await app.button('a.n').click();
    expect(typeErrors(await app.text('TypeScript'))).toEqual([]);
  });

  test('hold for every option of XML', async () => {
    const app = await openPlayground();
    const content = '<x:a xmlns:x="u"><x:b><x:c k="1">one</x:c></x:b><x:d n="1"/><x:d n="2"/></x:a>';
    await app.choose('a.xml', content);
    await app.writeAs('XML');
    await app.set({
      'Element shape': 'No attributes',
      'Tags that are lists': 'c',
      'Strip namespaces': 'Yes',
    });
    await app.set({ 'Rows at': 'a.b' });
    await app.button('c[*]').click();
    await app.set({
      Lists: 'Collect: keep them as lists',
      Indent: '0',
      'Root element': 'all',
      'Row element': 'each',
      'XML declaration': 'Yes',
    });
    expect(await expectRepeatable(app, 'a.xml', content)).toMatch(
      /^<\?xml.*<all><each><c>one<\/c><\/each><\/all>/s,
    );
  });
});
