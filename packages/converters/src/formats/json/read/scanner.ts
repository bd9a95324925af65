import { badOption, checkChoice, resolveFlag } from '../../../core/check-options.js';
import { ConvertError } from '../../../core/convert-error.js';
import { say, setting, type Message } from '../../../core/message.js';
import { quote } from '../../../core/quote.js';
import type { ReadContext } from '../../../core/read-context.js';
import type { JsonReadOptions } from '../options.js';
import {
  BACKTICK,
  CR,
  END,
  HASH,
  isAnySpace,
  LF,
  MORE,
  type More,
  QUOTE,
  SLASH,
  SPACE,
  TAB,
} from './chars.js';
import { Cursor } from './cursor.js';

const LINE_COMMENT = /(?:#|\/\/)[^\n\r\u2028\u2029]*/y;
const CODE_FENCE = /```+[\w-]*/y;

/** Finds the tokens of JSON, and decides what becomes of syntax that is only wonky. */
export class Scanner extends Cursor {
  readonly context: ReadContext;
  readonly wonky: boolean | 'auto';
  readonly keyOrder: boolean;
  /** The first character of the latest token. */
  lastToken = END;
  readonly #otherQuote: number;
  #firstWonky: { what: string; line: number } | undefined;

  constructor({ wonky = false, differentQuote = "'", keyOrder }: JsonReadOptions, context: ReadContext) {
    super();
    checkChoice('wonky', wonky, [true, false, 'auto']);
    if (typeof differentQuote !== 'string' || !/^[^\w\s{}[\](),:.+\\-]$/.test(differentQuote)) {
      throw badOption('differentQuote', 'one character that has no other meaning in JSON', differentQuote);
    }
    this.context = context;
    this.wonky = wonky;
    this.keyOrder = resolveFlag('keyOrder', keyOrder);
    this.#otherQuote = differentQuote.charCodeAt(0);
  }

  /** A wonky scanner of a whole text that was taken from this one's line. */
  over(text: string): Scanner {
    const differentQuote = String.fromCharCode(this.#otherQuote);
    const inner = new Scanner({ wonky: true, differentQuote }, this.context);
    inner.append(text);
    inner.isFinal = true;
    inner.line = this.line;
    return inner;
  }

  isQuote(char: number): boolean {
    return char === QUOTE || char === this.#otherQuote;
  }

  /** Moves to the next token and gives its first character, or `END`. */
  peek(isTopLevel = false): number | More {
    const { text } = this;
    while (this.index < text.length) {
      const char = text.charCodeAt(this.index);
      if (char === SPACE || char === TAB) {
        this.index++;
      } else if (char === LF || char === CR) {
        this.passLineBreak(char);
      } else {
        const end = this.#endOfFiller(char, isTopLevel);
        if (end === MORE) return MORE;
        if (end === undefined) return (this.lastToken = char);
        this.skipTo(end);
      }
    }
    return this.isFinal ? END : MORE;
  }

  /** Meets syntax that strict JSON lacks, perhaps with a sample: an error, a later warning or nothing, as `wonky` says. */
  tolerate(syntax: string, sample?: string, index = this.index): void {
    if (this.wonky === true || this.#firstWonky !== undefined) return;
    const what = sample === undefined ? syntax : `${syntax} ${quote(sample)}`;
    if (!this.wonky)
      throw this.error(say`JSON does not allow ${what}. Set ${setting('wonky')} to read it.`, index);
    this.#firstWonky = { what, line: this.line };
  }

  /** Warns of tolerated syntax. This waits for a whole value, so that broken text gives only its error. */
  reportWonky(): void {
    if (this.#firstWonky === undefined) return;
    const { what, line } = this.#firstWonky;
    this.context.warn(
      'WONKY_JSON',
      () => `The text has ${what}, which JSON does not allow. It was read as wonky JSON.`,
      line,
    );
  }

  error(reason: Message, index = this.index): ConvertError {
    this.skipTo(index);
    return new ConvertError('BAD_JSON', reason, this.position);
  }

  /** The error for finding, at the cursor, something other than what must come next. */
  unexpected(expected: string): ConvertError {
    const code = this.text.codePointAt(this.index);
    if (code === undefined) return this.error(`Expected ${expected}, but the text ends.`);
    return this.error(`Expected ${expected}, but found ${quote(String.fromCodePoint(code))}.`);
  }

  /** Where the comment, code fence or rare space at the cursor ends; `undefined` if there is none. */
  #endOfFiller(char: number, isTopLevel: boolean): number | undefined | More {
    if (char === BACKTICK && isTopLevel) {
      if (this.remaining < 3 && !this.isFinal) return MORE;
      return this.#endOfMatch(CODE_FENCE, 'a code fence');
    }
    if (char === SLASH || char === HASH) return this.isQuote(char) ? undefined : this.#endOfComment();
    // A message may show this character, so both halves of a surrogate pair must be here.
    if (char >= 0xd800 && this.remaining < 2 && !this.isFinal) return MORE;
    if (!isAnySpace(char)) return undefined;
    this.tolerate(`the space U+${char.toString(16).toUpperCase().padStart(4, '0')}`);
    return this.index + 1;
  }

  #endOfComment(): number | undefined | More {
    if (this.remaining < 2 && !this.isFinal) return MORE;
    if (!this.text.startsWith('/*', this.index)) return this.#endOfMatch(LINE_COMMENT, 'a comment');
    this.tolerate('a comment');
    const close = this.text.indexOf('*/', this.index + 2);
    if (close !== -1) return close + 2;
    if (this.isFinal) throw this.error('The comment that starts here is never closed with "*/".');
    return MORE;
  }

  #endOfMatch(pattern: RegExp, what: string): number | undefined | More {
    pattern.lastIndex = this.index;
    if (!pattern.test(this.text)) return undefined;
    this.tolerate(what);
    return pattern.lastIndex === this.text.length && !this.isFinal ? MORE : pattern.lastIndex;
  }
}
