import { ConvertError, type Position } from '../../../core/convert-error.js';
import type { ConvertErrorCode } from '../../../core/error-codes.js';
import { limitError, type Limits } from '../../../core/limits.js';
import { quote } from '../../../core/quote.js';
import { isXmlName } from '../characters.js';
import {
  decodeBuiltIn,
  normalizeAttribute,
  replacementText,
  type EntitySource,
  type Place,
} from './references.js';
import { BARE_AMPERSAND, CDATA_END_IN_TEXT } from './syntax-errors.js';

/** An entity whose references are being expanded. */
interface Expansion {
  name: string;
  /** Its text, split so that the odd pieces are what stands in references. */
  pieces: string[];
  next: number;
  result: string;
}

/** The entities of one document. */
export class Entities {
  /** The external DTD, which might declare more. */
  externalDtd: string | undefined;

  readonly #limits: Readonly<Limits>;
  readonly #position: Position;
  readonly #declared = new Map<string, EntitySource>();
  readonly #expanded: Record<Place, Map<string, string>> = { text: new Map(), attribute: new Map() };
  #produced = 0;

  /** @param position Kept by the caller at the reference that is being resolved. */
  constructor(limits: Readonly<Limits>, position: Position) {
    this.#limits = limits;
    this.#position = position;
  }

  /** The first declaration of a name is the one that counts. */
  declare(name: string, source: EntitySource): void {
    if (!this.#declared.has(name)) this.#declared.set(name, source);
  }

  isDeclared(name: string): boolean {
    return this.#declared.has(name);
  }

  /** Makes way for the next document of the input. What was spent stays spent. */
  forget(): void {
    this.externalDtd = undefined;
    for (const known of [this.#declared, ...Object.values(this.#expanded)]) known.clear();
  }

  /** Counts characters against `maxEntityChars`. */
  spend(characters: number, position: () => Position = () => this.#position): void {
    this.#produced += characters;
    if (this.#produced > this.#limits.maxEntityChars)
      throw limitError('maxEntityChars', this.#limits, position());
  }

  /** The text of the reference `&name;`. */
  resolve(name: string, place: Place): string {
    const builtIn = decodeBuiltIn(name);
    if (builtIn !== undefined) return builtIn;
    const text = this.#expanded[place].get(name) ?? this.#expand(name, place);
    this.spend(text.length);
    return text;
  }

  /**
   * Each entity is expanded once, and joining strings does not copy them, so the length of a bomb is
   * known long before it takes up memory. The loop spares the call stack a long chain of entities.
   */
  #expand(outermost: string, place: Place): string {
    const expanded = this.#expanded[place];
    const stack = [this.#begin(outermost, place)];
    const begun = new Set([outermost]);

    for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
      const piece = top.pieces[top.next];
      if (piece === undefined) {
        expanded.set(top.name, top.result);
        stack.pop();
        continue;
      }
      const text = top.next % 2 === 0 ? piece : (decodeBuiltIn(piece) ?? expanded.get(piece));
      if (text === undefined) {
        if (begun.has(piece)) this.#fail('BAD_XML', `The entity ${quote(piece)} refers to itself.`);
        begun.add(piece);
        stack.push(this.#begin(piece, place));
        continue;
      }
      if (this.#produced + top.result.length + text.length > this.#limits.maxEntityChars) {
        throw limitError('maxEntityChars', this.#limits, this.#position);
      }
      top.result += text;
      top.next++;
    }
    return expanded.get(outermost)!;
  }

  #begin(name: string, place: Place): Expansion {
    const source = this.#declared.get(name) ?? this.#refuseUnknown(name);
    const text = replacementText(name, source, () => this.#position);
    const inEntity = `In the entity ${quote(name)}:`;
    if (text.includes('<')) {
      if (place === 'attribute')
        this.#fail('BAD_XML', `${inEntity} Found "<", which an attribute cannot hold.`);
      this.#fail(
        'ENTITY_MARKUP',
        `The entity ${quote(name)} holds markup, and only text is expanded. Put the markup in place of the reference.`,
      );
    }
    if (place === 'text' && text.includes(']]>')) this.#fail('BAD_XML', `${inEntity} ${CDATA_END_IN_TEXT}`);

    const pieces = (place === 'attribute' ? normalizeAttribute(text) : text).split(/&([^&;]+);/);
    if (pieces.some((piece) => piece.includes('&'))) this.#fail('BAD_XML', `${inEntity} ${BARE_AMPERSAND}`);
    return { name, pieces, next: 0, result: '' };
  }

  #refuseUnknown(name: string): never {
    const reference = quote(`&${name};`);
    if (name.startsWith('#'))
      this.#fail('BAD_XML', `The reference ${reference} is not to a character that XML allows.`);
    if (!isXmlName(name)) this.#fail('BAD_XML', BARE_AMPERSAND);
    if (this.externalDtd !== undefined) {
      this.#fail(
        'EXTERNAL_ENTITY',
        `The entity ${reference} is not declared in the document, and the DTD ${quote(this.externalDtd)} is never opened. Declare it in the DOCTYPE, or write the character itself.`,
      );
    }
    this.#fail(
      'BAD_XML',
      `The entity ${reference} is not declared. Write the character itself, or "&amp;" for an "&" that is text.`,
    );
  }

  #fail(code: ConvertErrorCode, reason: string): never {
    throw new ConvertError(code, reason, this.#position);
  }
}
