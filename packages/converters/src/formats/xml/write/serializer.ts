import { isDict } from '@dictkit/dict-manip';
import { ConvertError } from '../../../core/convert-error.js';
import { quote } from '../../../core/quote.js';
import { TextPieces } from '../../../core/text-pieces.js';
import type { Warn } from '../../../core/warnings.js';
import { fieldsOf, fieldsOfInnerList, sortFields, type Field } from './fields.js';
import { Names } from './names.js';
import { describePlace, type Place } from './place.js';
import { escapeAttribute, escapeText, isScalar } from './scalars.js';
import type { WriteSettings } from './write-settings.js';

/** An element whose children are being written. */
interface OpenElement {
  value: unknown;
  children: Field[];
  next: number;
  /** If the next child is a list, which repeats its tag, how many of its items are written. */
  nextItem: number;
  /** What stands before each child: a line break and indentation, or nothing. */
  margin: string;
  closingTag: string;
}

/** Writes values as elements. It keeps its own stack, so that no depth overflows the call stack. */
export class Serializer {
  readonly names: Names;
  readonly #settings: WriteSettings;
  readonly #warn: Warn;
  #stack: OpenElement[] = [];
  #ancestors = new Set<unknown>();

  constructor(settings: WriteSettings, warn: Warn) {
    this.names = new Names(settings.renames, warn);
    this.#settings = settings;
    this.#warn = warn;
  }

  /**
   * The text of one element, in pieces.
   *
   * @param margin The line break and indentation that stand before the element, or `''` on one line.
   * @param keys The keys to write, in order, if the value is a dict.
   */
  *pieces(
    name: string,
    value: unknown,
    place: Place,
    margin: string,
    keys?: readonly string[],
  ): Generator<string> {
    const stack = (this.#stack = [] as OpenElement[]);
    this.#ancestors = new Set();
    const xml = new TextPieces();
    xml.add(this.#open(name, value, place, margin, keys));
    for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
      if (xml.isFull) yield xml.take();
      const child = nextChild(top);
      if (child !== undefined) xml.add(top.margin + this.#open(child.name, child.value, child, top.margin));
      else {
        xml.add(top.closingTag);
        this.#ancestors.delete(top.value);
        stack.pop();
      }
    }
    yield xml.take();
  }

  /** Writes an element up to its first child, and puts it on the stack. Without children, writes all of it. */
  #open(name: string, value: unknown, place: Place, margin: string, keys?: readonly string[]): string {
    if (isScalar(value)) return leaf(name, '', escapeText(value, place));
    if (this.#ancestors.has(value)) {
      throw new ConvertError(
        'CYCLE',
        `The value at ${describePlace(place)} contains itself, which XML cannot hold.`,
      );
    }
    const fields = isDict(value)
      ? fieldsOf(value, place, keys)
      : this.#fieldsOfList(value as unknown[], place);
    const content = sortFields(fields, this.#settings);
    const attributes = this.#attributes(content.attributes);
    const text = content.text === undefined ? '' : escapeText(content.text.value, content.text);
    const children = this.#children(content.children);
    if (children.length === 0) return leaf(name, attributes, text);

    // Indentation beside text would read back as part of that text.
    const isIndented = margin !== '' && text === '';
    this.#ancestors.add(value);
    this.#stack.push({
      value,
      children,
      next: 0,
      nextItem: 0,
      margin: isIndented ? margin + this.#settings.indent : '',
      closingTag: `${isIndented ? margin : ''}</${name}>`,
    });
    return `<${name}${attributes}>${text}`;
  }

  #fieldsOfList(list: unknown[], place: Place): Field[] {
    if (!this.#settings.wrapsInnerLists) return fieldsOfInnerList(list, place);
    this.#warn(
      'INNER_LIST_WRAPPED',
      'XML has no form for a list inside a list, so its values were written as "item" elements.',
    );
    return fieldsOf({ item: list }, place);
  }

  #attributes(fields: Field[]): string {
    if (fields.length === 0) return '';
    this.names.fix(fields);
    const written = new Set<string>();
    let xml = '';
    for (const field of fields) {
      if (field.value === null || field.value === undefined) continue;
      if (written.has(field.name)) {
        throw new ConvertError(
          'BAD_VALUE',
          `The value at ${describePlace(field)} gives its element a second attribute ${quote(field.name)}. Give it another key.`,
        );
      }
      written.add(field.name);
      xml += ` ${field.name}="${escapeAttribute(field.value, field)}"`;
    }
    return xml;
  }

  /** The fields that give at least one child element. */
  #children(fields: Field[]): Field[] {
    this.names.fix(fields);
    return fields.filter((field) => {
      if (!Array.isArray(field.value) || field.value.length > 0) return field.value !== undefined;
      this.#warn(
        'EMPTY_LIST',
        () => `The list at ${describePlace(field)} is empty, so nothing is written for it.`,
      );
      return false;
    });
  }
}

function nextChild(element: OpenElement): Field | undefined {
  const field = element.children[element.next];
  if (field === undefined || !Array.isArray(field.value)) {
    element.next++;
    return field;
  }
  const key = element.nextItem++;
  if (element.nextItem === field.value.length) {
    element.next++;
    element.nextItem = 0;
  }
  return { parent: field, key, name: field.name, value: field.value[key] };
}

function leaf(name: string, attributes: string, text: string): string {
  return text === '' ? `<${name}${attributes} />` : `<${name}${attributes}>${text}</${name}>`;
}
