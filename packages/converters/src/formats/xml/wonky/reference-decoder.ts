import type { ReadContext } from '../../../core/read-context.js';
import { isXmlName } from '../characters.js';
import { AttributeRules } from '../read/attribute-rules.js';
import { DoctypeReader } from '../read/doctype.js';
import { Entities } from '../read/entities.js';
import { decodeBuiltIn, decodeNumber, type Place } from '../read/references.js';
import type { Doctype } from './markup-checker.js';

/** Only a reference that ends in `;` counts, so that `?a=1&copy=2` stays as it is. */
const REFERENCE = /&([^ \t\n&;]+);/g;
const LONE_SURROGATE = /\p{Surrogate}/u;

/** Decodes what the strict reader does, HTML's entities and control characters. Any other `&` is text. */
export class ReferenceDecoder {
  /** Those of the current document. */
  attributeRules: AttributeRules | undefined;
  /** Kept by the caller at the element that is being read. */
  readonly position = { line: 1 };
  readonly #context: ReadContext;
  readonly #decodeHtmlEntity: (reference: string) => string;
  readonly #entities: Entities;

  constructor(context: ReadContext, decodeHtmlEntity: (reference: string) => string) {
    this.#context = context;
    this.#decodeHtmlEntity = decodeHtmlEntity;
    this.#entities = new Entities(context.limits, this.position);
  }

  startDocument(doctype: Doctype | undefined): void {
    this.#entities.forget();
    this.attributeRules = doctype && new AttributeRules(this.#context.warn);
    if (doctype) new DoctypeReader(doctype.text, doctype.start, this.#entities, this.attributeRules!).read();
  }

  decode(raw: string, place: Place): string {
    if (!raw.includes('&')) return raw;
    // Some programs write an emoji as the two halves of its surrogate pair. One half alone is no character.
    const decode = (takesHalves: boolean): string =>
      raw.replace(REFERENCE, (reference, name: string) => {
        const text = this.#resolve(reference, name, place);
        return takesHalves || !LONE_SURROGATE.test(text) ? text : reference;
      });
    const text = decode(true);
    return LONE_SURROGATE.test(text) ? decode(false) : text;
  }

  #resolve(reference: string, name: string, place: Place): string {
    if (name.startsWith('#')) return decodeNumber(name.toLowerCase()) ?? reference;
    const entities = this.#entities;
    if (entities.isDeclared(name)) return entities.resolve(name, place);
    const text = decodeBuiltIn(name) ?? this.#decodeHtmlEntity(reference);
    // A DTD in another file may well declare the name, so this is refused as it is in well-formed XML.
    const isExternal = text === reference && entities.externalDtd !== undefined && isXmlName(name);
    return isExternal ? entities.resolve(name, place) : text;
  }
}
