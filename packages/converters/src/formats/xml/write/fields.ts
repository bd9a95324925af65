import { isDict, type UnknownDict } from '@dictkit/dict-manip';
import { ConvertError } from '../../../core/convert-error.js';
import { keysInOrder } from '../../../core/key-order.js';
import { describe } from '../../../core/quote.js';
import { SAFE_PREFIX, SAFE_TEXT_KEY } from '../keys.js';
import { describePlace, type Place } from './place.js';
import { isScalar } from './scalars.js';
import type { WriteSettings } from './write-settings.js';

/** A value of the user's data, with its place there and the name that it is written under. */
export interface Field extends NonNullable<Place> {
  name: string;
  value: unknown;
}

/** What an element is made of. */
export interface Content {
  text: Field | undefined;
  attributes: Field[];
  children: Field[];
}

/** The fields of a dict, in the order of `keys`. A key that the dict lacks gives `undefined`. */
export function fieldsOf(
  dict: UnknownDict,
  parent: Place,
  keys: readonly string[] = keysInOrder(dict),
): Field[] {
  return keys.map((key) => ({
    parent,
    key,
    name: key,
    value: Object.hasOwn(dict, key) ? dict[key] : undefined,
  }));
}

/** The fields of a list inside a list: those of its dicts, and its one other item as the text. */
export function fieldsOfInnerList(list: readonly unknown[], parent: Place): Field[] {
  return Array.from(list).flatMap((value, key) => {
    if (isDict(value)) return fieldsOf(value, { parent, key });
    if (Array.isArray(value)) {
      const place = describePlace({ parent, key });
      throw new ConvertError(
        'BAD_VALUE',
        `The value at ${place} is a list in a list in a list, which has no form in XML. Put it in a dict.`,
      );
    }
    return [{ parent, key, name: SAFE_TEXT_KEY, value: value ?? null }];
  });
}

/** Decides which fields are an element's text, its attributes and its children. */
export function sortFields(fields: readonly Field[], settings: WriteSettings): Content {
  const { attributePrefix, textKey } = settings;
  const text = findText(fields, textKey);
  // A literal `#text` without the text key, like a prefix, is a sign of data in which every attribute is marked.
  const isBesideText =
    text !== undefined && (text.key !== SAFE_TEXT_KEY || fields.some(({ name }) => name === textKey));
  const scalarsAreAttributes =
    settings.favorAttributes || (isBesideText && settings.avoidTextAndElements && attributePrefix === '');
  const attributes: Field[] = [];
  const children: Field[] = [];
  let uses: Map<string, number> | undefined;
  const usesOf = (name: string): number => (uses ??= countNames(fields)).get(name) ?? 0;

  for (const field of fields) {
    const { name, value } = field;
    if (field === text || (value === undefined && name === SAFE_TEXT_KEY)) continue;
    const isPrefixed = attributePrefix !== '' && name.startsWith(attributePrefix);
    const bare = isPrefixed ? name.slice(attributePrefix.length) : name;

    if (name.startsWith(SAFE_PREFIX)) {
      attributes.push({ ...field, name: isPrefixed ? bare : name.slice(SAFE_PREFIX.length) });
    } else if (
      (isPrefixed || scalarsAreAttributes) &&
      isScalar(value) &&
      name !== textKey &&
      // An element has each attribute once, but may have a child of the same name.
      usesOf(name) <= 1 &&
      usesOf(SAFE_PREFIX + bare) === 0
    ) {
      attributes.push({ ...field, name: bare });
    } else children.push(field);
  }
  return { text, attributes, children };
}

function findText(fields: readonly Field[], textKey: string): Field | undefined {
  const texts = fields.filter(({ name, value }) => name === SAFE_TEXT_KEY && value !== undefined);
  // Beside a literal `#text`, the text key is a child. An inner list's other item has an index for its key.
  if (!texts.some(({ key }) => key === SAFE_TEXT_KEY) && textKey !== SAFE_TEXT_KEY) {
    for (const field of fields) {
      if (field.name === textKey && field.value !== undefined && isScalar(field.value)) texts.push(field);
    }
  }
  const [first, second] = texts;
  if (second === undefined) return first;
  throw new ConvertError(
    'BAD_VALUE',
    `A list inside a list is one element, with one text, but ${describePlace(first)} is ${describe(first!.value)} and ${describePlace(second)} is ${describe(second.value)}. Put the inner list in a dict.`,
  );
}

function countNames(fields: readonly Field[]): Map<string, number> {
  const uses = new Map<string, number>();
  for (const { name, value } of fields) if (value !== undefined) uses.set(name, (uses.get(name) ?? 0) + 1);
  return uses;
}
