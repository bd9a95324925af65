import { unescapeText } from '../escapes.js';
import { decodePlainText, PLAIN_TEXT, type PartHandler } from './read-xml.js';

/** A string without runs, as a pattern whose one group is its text. */
export const PLAIN_STRING = `<t(?: xml:space="preserve")?>(${PLAIN_TEXT})</t>`;

export function plainString(text: string): string {
  return unescapeText(decodePlainText(text));
}

/** Joins the runs of a shared or inline string. */
export class RichText {
  #joined: string | undefined;
  #run: string | undefined;
  /** `rPh` holds a reading aid, which is no part of the text. */
  #isInAid = false;

  open(name: string): void {
    if (name === 'rPh') this.#isInAid = true;
    if (name === 't' && !this.#isInAid) this.#run = '';
  }

  text(text: string): void {
    if (this.#run !== undefined) this.#run += text;
  }

  close(name: string): void {
    if (name === 'rPh') this.#isInAid = false;
    if (this.#run !== undefined) this.#joined = (this.#joined ?? '') + unescapeText(this.#run);
    this.#run = undefined;
  }

  /** The text since the last call, if there was any run. */
  take(): string | undefined {
    const joined = this.#joined;
    this.#joined = undefined;
    return joined;
  }
}

const BLOCK_LENGTH = 1024;

/** The shared strings, joined in blocks. Apart they would take several times the memory, and keep all their XML alive. */
export class SharedStrings {
  readonly #blocks: { text: string; starts: Uint32Array }[] = [];
  #latest: string[] = [];

  push(text: string): void {
    if (this.#latest.push(text) < BLOCK_LENGTH) return;
    const starts = new Uint32Array(BLOCK_LENGTH + 1);
    this.#latest.forEach(({ length }, at) => (starts[at + 1] = starts[at]! + length));
    this.#blocks.push({ text: this.#latest.join(''), starts });
    this.#latest = [];
  }

  get(index: number): string | undefined {
    const block = Number.isInteger(index) ? this.#blocks[Math.floor(index / BLOCK_LENGTH)] : undefined;
    if (block === undefined) return this.#latest[index - this.#blocks.length * BLOCK_LENGTH];
    const at = index % BLOCK_LENGTH;
    return block.text.slice(block.starts[at], block.starts[at + 1]);
  }
}

/** Reads the shared strings into `strings`. */
export function sharedStringsHandler(strings: SharedStrings): PartHandler {
  const plain = new RegExp(`<si>${PLAIN_STRING}</si>`, 'y');
  const rich = new RichText();
  return {
    open: (name) => rich.open(name),
    text: (text) => rich.text(text),
    close: (name) => (name === 'si' ? strings.push(rich.take() ?? '') : rich.close(name)),
    items: {
      name: 'si',
      readPlain(text, start) {
        let end = (plain.lastIndex = start);
        for (let found; (found = plain.exec(text)); end = plain.lastIndex)
          strings.push(plainString(found[1]!));
        return end;
      },
    },
  };
}
