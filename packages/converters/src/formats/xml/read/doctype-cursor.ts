import { endOfName, isXmlName } from '../characters.js';

const SPACE = /[ \t\r\n]+/y;

/** Reads the tokens of a DOCTYPE, or of a parameter entity. What is not next gives `undefined` or `false`. */
export class DoctypeCursor {
  readonly text: string;
  index = 0;

  constructor(text: string) {
    this.text = text;
  }

  get isAtEnd(): boolean {
    return this.index >= this.text.length;
  }

  take(token: string): boolean {
    const isNext = this.text.startsWith(token, this.index);
    if (isNext) this.index += token.length;
    return isNext;
  }

  space(): boolean {
    SPACE.lastIndex = this.index;
    const isNext = SPACE.test(this.text);
    if (isNext) this.index = SPACE.lastIndex;
    return isNext;
  }

  name(): string | undefined {
    const name = this.text.slice(this.index, endOfName(this.text, this.index));
    if (!isXmlName(name)) return undefined;
    this.index += name.length;
    return name;
  }

  /** The text between a pair of quotes. */
  literal(): string | undefined {
    if (this.take('"')) return this.through('"');
    return this.take("'") ? this.through("'") : undefined;
  }

  /** Moves past the next `end`, and returns the text before it. */
  through(end: string): string | undefined {
    const start = this.index;
    const at = this.text.indexOf(end, start);
    if (at < 0) return undefined;
    this.index = at + end.length;
    return this.text.slice(start, at);
  }
}
