import { ConvertError, type Position } from '../../../core/convert-error.js';
import { quote } from '../../../core/quote.js';
import type { AttributeRules } from './attribute-rules.js';
import { DoctypeCursor } from './doctype-cursor.js';
import type { Entities } from './entities.js';
import { replacementText, type EntitySource } from './references.js';

/** Reads the entities and attribute rules that a DOCTYPE declares, and skips the rest. */
export class DoctypeReader {
  readonly #start: { line: number; column: number };
  readonly #entities: Entities;
  readonly #attributeRules: AttributeRules;
  readonly #parameterEntities = new Map<string, EntitySource>();
  readonly #doctype: DoctypeCursor;
  /** The parameter entities that are being read, each with the cursor to go back to. */
  readonly #entered: { name: string; from: DoctypeCursor }[] = [];
  readonly #enteredNames = new Set<string>();
  #cursor: DoctypeCursor;

  /**
   * @param text The DOCTYPE from `<!DOCTYPE` up to its last `>`, with line ends normalised.
   * @param start Where its `<` stands.
   */
  constructor(
    text: string,
    start: { line: number; column: number },
    entities: Entities,
    rules: AttributeRules,
  ) {
    this.#doctype = this.#cursor = new DoctypeCursor(text);
    this.#start = start;
    this.#entities = entities;
    this.#attributeRules = rules;
  }

  read(): void {
    const cursor = this.#doctype;
    cursor.take('<!DOCTYPE');
    this.#space();
    this.#name();
    cursor.space();
    this.#entities.externalDtd = this.#externalFile();
    cursor.space();
    if (cursor.take('[')) this.#readDeclarations();
    cursor.space();
    if (!cursor.isAtEnd) this.#expected('">"');
  }

  #readDeclarations(): void {
    for (;;) {
      const cursor = this.#cursor;
      cursor.space();
      if (cursor === this.#doctype && cursor.take(']')) return;
      if (cursor !== this.#doctype && cursor.isAtEnd) this.#leaveParameterEntity();
      else if (cursor.take('%')) this.#enterParameterEntity();
      else if (cursor.take('<!ENTITY')) this.#readEntity();
      else if (cursor.take('<!ATTLIST')) this.#readAttributeList();
      else if (cursor.take('<!ELEMENT')) this.#through('>');
      else if (cursor.take('<!NOTATION')) this.#skipNotation();
      else if (cursor.take('<!--')) this.#through('-->');
      else if (cursor.take('<?')) this.#through('?>');
      else this.#expected('a declaration');
    }
  }

  #readEntity(): void {
    const cursor = this.#cursor;
    this.#space();
    const isParameter = cursor.take('%');
    if (isParameter) this.#space();
    const name = this.#name();
    this.#space();
    const file = this.#externalFile();
    const source = file === undefined ? { literal: this.#literal() } : { file };
    if (cursor.space() && file !== undefined && cursor.take('NDATA')) this.#through('>');
    else this.#token('>');

    if (!isParameter) this.#entities.declare(name, source);
    else if (!this.#parameterEntities.has(name)) this.#parameterEntities.set(name, source);
  }

  #readAttributeList(): void {
    const cursor = this.#cursor;
    this.#space();
    const tag = this.#name();
    for (cursor.space(); !cursor.take('>'); cursor.space()) {
      const name = this.#name();
      this.#space();
      const type = cursor.take('(') ? 'choice' : this.#name();
      if (type === 'choice' || type === 'NOTATION') this.#through(')');
      this.#space();
      const hasDefault = !cursor.take('#REQUIRED') && !cursor.take('#IMPLIED');
      if (hasDefault) {
        if (cursor.take('#FIXED')) this.#space();
        this.#literal();
      }
      this.#attributeRules.declare(tag, name, { hasDefault, isTokenized: type !== 'CDATA' });
    }
  }

  #skipNotation(): void {
    const cursor = this.#cursor;
    for (cursor.space(); !cursor.take('>'); cursor.space()) {
      if (cursor.literal() === undefined) this.#name();
    }
  }

  #enterParameterEntity(): void {
    const name = this.#name();
    this.#token(';');
    const source =
      this.#parameterEntities.get(name) ?? this.#fail(`The entity ${quote(`%${name};`)} is not declared.`);
    if (this.#enteredNames.has(name)) this.#fail(`The entity ${quote(name)} refers to itself.`);
    const text = replacementText(name, source, () => this.#position());
    this.#entities.spend(text.length, () => this.#position());
    this.#entered.push({ name, from: this.#cursor });
    this.#enteredNames.add(name);
    this.#cursor = new DoctypeCursor(text);
  }

  #leaveParameterEntity(): void {
    const { name, from } = this.#entered.pop()!;
    this.#enteredNames.delete(name);
    this.#cursor = from;
  }

  /** The file that a `SYSTEM` or `PUBLIC` identifier names, if one is next. */
  #externalFile(): string | undefined {
    if (this.#cursor.take('PUBLIC')) {
      this.#space();
      this.#literal();
    } else if (!this.#cursor.take('SYSTEM')) return undefined;
    this.#space();
    return this.#literal();
  }

  #space(): void {
    if (!this.#cursor.space()) this.#expected('a space');
  }

  #token(token: string): void {
    if (!this.#cursor.take(token)) this.#expected(quote(token));
  }

  #through(end: string): void {
    if (this.#cursor.through(end) === undefined) this.#expected(`a closing ${quote(end)}`);
  }

  #name(): string {
    return this.#cursor.name() ?? this.#expected('a name');
  }

  #literal(): string {
    return this.#cursor.literal() ?? this.#expected('text in quotes');
  }

  #expected(what: string): never {
    const { text, index, isAtEnd } = this.#cursor;
    const found = isAtEnd ? 'its end' : quote(text.slice(index, index + 20));
    this.#fail(`Expected ${what} in the DOCTYPE, but found ${found}.`);
  }

  #fail(reason: string): never {
    throw new ConvertError('BAD_XML', reason, this.#position());
  }

  #position(): Position {
    const lines = this.#doctype.text.slice(0, this.#doctype.index).split('\n');
    const firstColumn = lines.length === 1 ? this.#start.column : 1;
    return { line: this.#start.line + lines.length - 1, column: firstColumn + lines.at(-1)!.length };
  }
}
