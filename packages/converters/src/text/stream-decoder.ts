import { badOption } from '../core/check-options.js';
import { ConvertError } from '../core/convert-error.js';
import { say, setting, type Message } from '../core/message.js';
import { describe, quote } from '../core/quote.js';
import type { ReadContext } from '../core/read-context.js';
import { HeldBytes, isBytes, NO_BYTES } from './bytes.js';
import type { Codec, CodecReport } from './codec.js';
import { encodingName } from './encoding-name.js';
import { markedEncoding, readDeclaration, readHead, unmarkedUtf16, type Declaration } from './head.js';
import { LineCounter } from './line-breaks.js';
import { createSamplingCodec } from './sampling-codec.js';
import { createStrictCodec } from './strict-codec.js';
import { createUtf8Codec } from './utf8.js';

export interface DecodeOptions {
  encoding?: string | undefined;
  /** Whether an XML declaration may name the encoding. */
  xml?: boolean | undefined;
}

const ifWrong = (): Message => say`If that is wrong, give the right one in ${setting('encoding')}.`;

/** Turns chunks of bytes or text into text without a byte-order mark, the same wherever they are cut. */
export class StreamDecoder {
  /** Set at bytes that are not valid. The caller throws it, once it has used the text before them. */
  fault: ConvertError | undefined;
  readonly #context: ReadContext;
  readonly #given: string | undefined;
  readonly #xml: boolean;
  readonly #head = new HeldBytes();
  readonly #lines = new LineCounter();
  #codec: Codec | undefined;
  #started = false;

  constructor(context: ReadContext, { encoding, xml = false }: DecodeOptions = {}) {
    this.#context = context;
    this.#xml = xml;
    this.#given = typeof encoding === 'string' ? encodingName(encoding) : undefined;
    if (encoding !== undefined && this.#given === undefined) {
      throw badOption('encoding', 'a supported encoding, such as "utf-8" or "windows-1251"', encoding);
    }
  }

  write(chunk: Uint8Array | string): string {
    if (chunk === '') return '';
    if (typeof chunk === 'string') {
      const held = this.end();
      return this.fault ? held : held + this.#pass(chunk);
    }
    if (!isBytes(chunk)) {
      throw new ConvertError('BAD_INPUT', `Expected a string or a Uint8Array, but got ${describe(chunk)}.`);
    }
    return this.#pass(this.#decode(chunk, false));
  }

  /** Gives the text of the bytes that were held back, and of `chunk` if there is a last one. */
  end(chunk?: Uint8Array): string {
    const hasBytes = chunk !== undefined || this.#codec !== undefined || this.#head.length > 0;
    return hasBytes ? this.#pass(this.#decode(chunk ?? NO_BYTES, true)) : '';
  }

  #pass(text: string): string {
    this.#lines.add(text);
    if (this.#started || text === '') return text;
    this.#started = true;
    return text.startsWith('\ufeff') ? text.slice(1) : text;
  }

  #decode(chunk: Uint8Array, last: boolean): string {
    if (this.fault) return '';
    if (this.#codec) return this.#codec(chunk, last);
    const bytes = this.#head.take(chunk);
    const head = readHead(bytes, last, this.#xml);
    if (head === undefined) {
      this.#head.add(bytes);
      return '';
    }
    this.#codec = this.#chooseCodec(head, markedEncoding(bytes));
    return this.#codec(bytes, last);
  }

  #chooseCodec(head: string, marked: string | undefined): Codec {
    const { detected, warn } = this.#context;
    const report = this.#createReport();
    let known = marked;
    // The plain name "utf-16" stands for little-endian, but is also used for either order.
    known ??= this.#given === 'utf-16le' ? (unmarkedUtf16(head) ?? this.#given) : this.#given;
    if (known === undefined) {
      known = unmarkedUtf16(head);
      if (known)
        warn('ENCODING_GUESSED', say`The input has NUL bytes, so it was read as ${known}. ${ifWrong()}`, 1);
    }
    const declared = known === undefined && this.#xml ? readDeclaration(head) : undefined;
    detected.encoding = known ?? declared?.legacy ?? 'utf-8';
    if (known === 'utf-8') return createUtf8Codec('windows-1252', report);
    // ISO-2022-JP is written in ASCII bytes, so none of them may be passed on as they are.
    if (known !== undefined || declared?.legacy === 'iso-2022-jp')
      return createStrictCodec(detected.encoding, report);
    const codec = createSamplingCodec(declared?.legacy, report);
    return declared === undefined ? codec : this.#heldTo(declared, codec);
  }

  /** Makes a codec warn of the first character that the declared encoding lacks. */
  #heldTo({ label, lacks }: Declaration, codec: Codec): Codec {
    if (lacks === undefined) return codec;
    const { detected, warn } = this.#context;
    return (bytes, last) => {
      const text = codec(bytes, last);
      const at = text.search(lacks);
      if (at === -1) return text;
      const message = say`The input declares ${quote(label)} but has bytes outside it, so it was read as ${detected.encoding!}. ${ifWrong()}`;
      warn('ENCODING_DOUBTFUL', message, this.#lines.lineAfter(text.slice(0, at)));
      return text;
    };
  }

  #createReport(): CodecReport {
    const { detected, warn } = this.#context;
    const lines = this.#lines;
    return {
      guessed: (encoding, before) => {
        detected.encoding = encoding;
        const message = say`The input is not valid UTF-8, so it was read as ${encoding}. ${ifWrong()}`;
        warn('ENCODING_GUESSED', message, lines.lineAfter(before));
      },
      escaped: (encoding, before) => {
        detected.encoding = encoding ?? 'utf-8';
        const message = encoding
          ? say`The input has the escape codes of ${encoding}, so it was read as that. ${ifWrong()}`
          : say`The input has escape codes of ISO-2022 that cannot be decoded, so they were left in the text. Save it as UTF-8, or if the codes are meant, try ${setting('encoding', 'utf-8')}.`;
        warn(encoding ? 'ENCODING_GUESSED' : 'ENCODING_DOUBTFUL', message, lines.lineAfter(before));
      },
      stray: (encoding, before) => {
        const message = say`Some bytes are not valid UTF-8, so those alone were read as ${encoding}. If the whole input is in another encoding, give it in ${setting('encoding')}.`;
        warn('ENCODING_MIXED', message, lines.lineAfter(before));
      },
      doubtful: (encoding, before) => {
        const message = say`The input was read as ${encoding}, as it declares, but looks like UTF-8. If it is, try ${setting('encoding', 'utf-8')}.`;
        warn('ENCODING_DOUBTFUL', message, lines.lineAfter(before));
      },
      invalid: (encoding, before) => {
        const message = say`Some bytes are not valid ${encoding}. The input is damaged or cut off, or ${setting('encoding')} must name another encoding.`;
        this.fault = new ConvertError('BAD_ENCODING', message, { line: lines.lineAfter(before) });
      },
    };
  }
}
