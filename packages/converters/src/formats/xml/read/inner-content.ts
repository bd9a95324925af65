import { escapeAttributeText, escapeElementText } from '../characters.js';
import type { Attributes } from './attributes.js';
import type { XmlHandler } from './handler.js';

/** Gathers everything inside one element as a text, with or without the markup. */
export class InnerContent implements XmlHandler {
  result = '';
  readonly #keepsMarkup: boolean;
  readonly #openNames: string[] = [];
  /** Whether the latest start tag still lacks its `>`, since its element may turn out to be empty. */
  #isTagOpen = false;

  constructor(keepsMarkup: boolean) {
    this.#keepsMarkup = keepsMarkup;
  }

  get hasOpenElement(): boolean {
    return this.#openNames.length > 0;
  }

  open(name: string, attributes: Attributes = []): void {
    this.#openNames.push(name);
    if (!this.#keepsMarkup) return;
    this.#append(`<${name}`);
    for (let i = 0; i < attributes.length; i += 2)
      this.result += ` ${attributes[i]}="${escapeAttributeText(attributes[i + 1]!)}"`;
    this.#isTagOpen = true;
  }

  text(text: string): void {
    if (text !== '') this.#append(this.#keepsMarkup ? escapeElementText(text) : text);
  }

  close(): void {
    const name = this.#openNames.pop();
    if (this.#keepsMarkup) this.result += this.#isTagOpen ? '/>' : `</${name}>`;
    this.#isTagOpen = false;
  }

  #append(text: string): void {
    this.result += this.#isTagOpen ? `>${text}` : text;
    this.#isTagOpen = false;
  }
}
