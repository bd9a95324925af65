import { expect, test } from 'vitest';
import { describeInBrowser, openPlayground } from './browser.js';

const PEOPLE = '[{"id":1,"team":{"id":"red"},"tags":["a","b"]},{"id":2,"team":{"id":"blue"},"tags":["c"]}]';

describeInBrowser('the page', () => {
  test('fields are added by a click, renamed, reordered and removed', async () => {
    const app = await openPlayground();
    await app.paste(PEOPLE);
    for (const path of ['id', 'team.id', 'tags[*]']) await app.button(path).click();
    expect(await app.output()).toBe('id,team_id,tags\n1,red,a\n1,red,b\n2,blue,c\n');

    await app.labelled('Name of field 2').fill('side');
    await app.button('Move side up').click();
    await app.button('Remove tags').click();
    expect(await app.output()).toBe('side,id\nred,1\nblue,2\n');
    expect(await app.page.getByRole('button', { pressed: true }).count()).toBe(2);

    await app.button('Add by path').click();
    await app.page.keyboard.type('tags[0]');
    await app.button('id').click();
    expect(await app.output()).toBe('side,field\nred,a\nblue,c\n');
  });

  test('a field is taken from the rows in the table, also if the document has it higher up', async () => {
    const app = await openPlayground();
    await app.paste('{"id":"batch","items":[{"id":1},{"id":2}]}');
    await app.button('id').click();
    expect(await app.output()).toBe('id\n1\n2\n');
  });

  test('the output is downloaded and copied', async () => {
    const app = await openPlayground();
    await app.choose('sizes.csv', 'size\nXL\n');
    await app.writeAs('JSON Lines');
    expect(await app.download()).toEqual({ name: 'sizes.jsonl', bytes: Buffer.from('{"size":"XL"}\n') });
    await app.button('Copy output').click();
    await app.page.getByText('Copied the output.').waitFor();
    expect(await app.page.evaluate(() => navigator.clipboard.readText())).toBe('{"size":"XL"}\n');

    await app.writeAs('CSV');
    expect((await app.download()).name).toBe('sizes-converted.csv');
  });

  test('markup in a cell, a header, a warning or a file name stays text', async () => {
    const app = await openPlayground();
    const markup = '<img class=planted src=x>';
    await app.drop(`${markup}.csv`, Buffer.from(`${markup},${markup}\n${markup},<b class=planted>b</b>\n`));
    await app.button(markup).click();
    expect(await app.cells()).toEqual([markup, '<b class=planted>b</b>']);
    expect(await app.messages()).toEqual([expect.stringContaining(markup)]);
    expect(await app.output()).toBe(`${markup}\n${markup}\n`);
    expect(await app.page.locator('.planted').count()).toBe(0);
  });

  test('neither the page nor its worker may send anything, even to its own server', async () => {
    const { page } = await openPlayground();
    const send = (url: string) =>
      fetch(url, { mode: 'no-cors' }).then(
        () => 'sent',
        () => 'refused',
      );
    expect(await page.evaluate(send, page.url())).toBe('refused');
    expect(await page.workers()[0]!.evaluate(send, page.url())).toBe('refused');
  });

  test('the keyboard alone picks a sample, maps and renames a field, and downloads', async () => {
    const app = await openPlayground();
    const { keyboard } = app.page;
    async function tabTo(target: ReturnType<typeof app.button>) {
      await app.settled();
      for (let presses = 0; presses < 60; presses++) {
        await keyboard.press('Tab');
        if (await target.evaluate((element) => element === document.activeElement)) return;
      }
      throw new Error(`Tab never reached ${target}.`);
    }

    await tabTo(app.button('Python'));
    await keyboard.press('Enter');
    await tabTo(app.button('wind.knots'));
    await keyboard.press('Space');
    await tabTo(app.labelled('Name of field 1'));
    await keyboard.type('kn');
    await tabTo(app.page.getByRole('radio', { checked: true }));
    await keyboard.press('ArrowRight');
    await tabTo(app.button('Download'));
    const [download] = await Promise.all([app.page.waitForEvent('download'), keyboard.press('Enter')]);
    expect(download.suggestedFilename()).toBe('stations.jsonl');
    expect(await app.output()).toBe('{"kn":14}\n{"kn":27}\n{"kn":null}\n{"kn":9}\n');
  });

  test('every control has a name for screen readers', async () => {
    const app = await openPlayground();
    await app.set({});
    for (const role of ['button', 'textbox', 'combobox', 'radio'] as const) {
      const named = await app.page.getByRole(role, { name: /[a-z]{2}/i }).count();
      expect(named).toBeGreaterThan(0);
      expect(await app.page.getByRole(role).count()).toBe(named);
    }
  });

  test('it fits a small phone, and follows the color scheme', async () => {
    const app = await openPlayground({ viewport: { width: 320, height: 640 }, hasTouch: true });
    await app.button('Messy CSV').tap();
    await app.settled();
    await app.set({});
    const overflowing = await app.page
      .locator('html, .card, .notice')
      .evaluateAll((all) =>
        all.filter((one) => one.scrollWidth > one.clientWidth).map((one) => one.className),
      );
    expect(overflowing).toEqual([]);

    const background = () => app.page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const light = await background();
    await app.page.emulateMedia({ colorScheme: 'dark' });
    expect(await background()).not.toBe(light);
  });
});
