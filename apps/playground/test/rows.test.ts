import { jsonToXlsx, xlsxToJson } from 'dictkit/converters/xlsx';
import { expect, test } from 'vitest';
import { describeInBrowser, openPlayground } from './browser.js';
import { expectRepeatable, typeErrors } from './repeat.js';

const SHOP = `<shop>
  <order id="1"><line sku="a" qty="2" price="4"/><line sku="b" qty="1" price="9"/><tag k="gift" v="yes"/></order>
  <order id="2"><line sku="c" qty="10" price="3"/><tag k="gift" v="no"/><tag k="rush" v="yes"/></order>
  <staff name="x"/><staff name="y"/><staff name="z"/>
</shop>`;

describeInBrowser('rows', () => {
  test('a sheet with a title is picked, typed, filtered and downloaded', async () => {
    const app = await openPlayground();
    const cells = [
      ['Day', 'Payee', 'Sum'],
      ['13/01/2026', 'Bakery', 4],
      ['14/01/2026', 'Garage', 120],
      ['15/01/2026', 'Dentist', 80],
    ];
    const Payments = cells.map(([a, b, c]) => ({ 'Payments in January': a, '': b, ' ': c }));
    const workbook = Buffer.from(jsonToXlsx({ About: [{ Author: 'Accounts' }], Payments }));
    await app.drop('books.xlsx', workbook);
    expect(await app.tables()).toEqual(['About 1', 'Payments 3']);

    await app.button('Payments').click();
    await app.set({ 'Type of Day': 'Date' });
    await app.settled();
    await app.set({ 'Filter on Sum': '>=80' });
    await app.settled();
    expect(await app.labelled('Filter on Sum').evaluate((box) => box === document.activeElement)).toBe(true);
    expect(await expectRepeatable(app, 'books.xlsx', workbook)).toBe(
      'Day,Payee,Sum\n2026-01-14,Garage,120\n2026-01-15,Dentist,80\n',
    );

    await app.writeAs('Excel');
    await expectRepeatable(app, 'books.xlsx', workbook);
    expect(xlsxToJson((await app.download()).bytes)[0]).toEqual({
      Day: '2026-01-14',
      Payee: 'Garage',
      Sum: 120,
    });
  });

  test('a list in XML is expanded, and another becomes columns', async () => {
    const app = await openPlayground();
    await app.drop('shop.xml', Buffer.from(SHOP));
    await app.button('a row for each line').click();
    await app.settled();
    await app.button('tag as columns').click();
    await app.settled();
    await app.set({ 'Filter on line.qty': '>1' });
    expect(await expectRepeatable(app, 'shop.xml', SHOP)).toBe(
      'id,line.sku,line.qty,line.price,tag.gift,tag.rush\n1,a,2,4,yes,\n2,c,10,3,no,yes\n',
    );
    expect(typeErrors(await app.text('TypeScript'))).toEqual([]);

    await app.button('Undo line.qty>1').click();
    expect(await app.output()).toContain('1,b,1,9');
    await app.button('shop.staff').click();
    expect(await app.output()).toBe('name\nx\ny\nz\n');
  });

  test("a message's remedy is applied with one click", async () => {
    const app = await openPlayground();
    await app.paste('day,users\n1,5\n2,6\n\nday,note\n01/02/2026,=A1\n03/04/2026,x\n');
    await app.button('Table: 2').click();
    await app.button('Escape formulas: Off').click();
    await app.settled();
    await app.set({ 'Type of day': 'Date' });
    await app.button('Date order: Day, month, year').click();
    expect(await app.output()).toBe('day,note\n2026-02-01,=A1\n2026-04-03,x\n');
    expect(await app.tables()).toEqual(['Table 1 2', 'Table 2 2']);
  });
});
