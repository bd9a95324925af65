import { readFile } from 'node:fs/promises';
import type { Page } from 'playwright-core';

/** The page, as a person uses it. Whatever reads a result first waits until it is up to date. */
export class Playground {
  constructor(readonly page: Page) {}

  button(name: string) {
    return this.page.getByRole('button', { name, exact: true });
  }

  labelled(label: string) {
    return this.page.getByLabel(label, { exact: true });
  }

  get editor() {
    return this.labelled('Input text');
  }

  async settled() {
    await this.page.waitForSelector('#result[aria-busy="false"]');
  }

  /** Pastes over the input through the clipboard. */
  async paste(text: string) {
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.editor.press('ControlOrMeta+a');
    await this.editor.press('ControlOrMeta+v');
    await this.settled();
  }

  async drop(name: string, bytes: Buffer) {
    const dataTransfer = await this.page.evaluateHandle(
      (file) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(file.bytes)], file.name));
        return transfer;
      },
      { name, bytes: [...bytes] },
    );
    await this.page.dispatchEvent('h1', 'dragover', { dataTransfer });
    await this.page.getByText('Drop it to read it').dispatchEvent('drop', { dataTransfer });
    await this.settled();
  }

  /** Does not wait for the file to be read. */
  async choose(name: string, content: string | Buffer) {
    const chooser = this.page.waitForEvent('filechooser');
    await this.button('Choose a file').click();
    await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
  }

  /** Sets options by their labels, and menus by the labels of their entries. */
  async set(options: Record<string, string>) {
    await this.page
      .locator('details')
      .evaluateAll((all) => all.forEach((one) => one.setAttribute('open', '')));
    for (const [label, value] of Object.entries(options)) {
      const box = this.labelled(label);
      if (await box.evaluate((element) => element.matches('select')))
        await box.selectOption({ label: value });
      else await box.fill(value).then(() => box.press('Enter'));
    }
  }

  async writeAs(format: string) {
    await this.page.getByRole('radio', { name: format, exact: true }).check();
  }

  async text(label: string) {
    await this.settled();
    return (await this.page.getByRole('group', { name: label, exact: true }).textContent())!;
  }

  output() {
    return this.text('Output text');
  }

  async #texts(selector: string) {
    await this.settled();
    return this.page.locator(selector).allTextContents();
  }

  detected() {
    return this.#texts('#detected dd');
  }

  tables() {
    return this.#texts('#tables button');
  }

  cells() {
    return this.#texts('td');
  }

  messages() {
    return this.#texts('.notice p');
  }

  /** The selected text of the input, once that has the focus. */
  async selection() {
    await this.page.waitForSelector('#editor:focus');
    return this.editor.evaluate((area: HTMLTextAreaElement) =>
      area.value.slice(area.selectionStart, area.selectionEnd),
    );
  }

  async download(button = 'Download') {
    await this.settled();
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.button(button).click()]);
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }
}
