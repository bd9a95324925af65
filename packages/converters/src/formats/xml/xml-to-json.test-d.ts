import { expectTypeOf, test } from 'vitest';
import {
  type XmlElement,
  type XmlElementFor,
  type XmlEmpty,
  type XmlReadOptions,
  xmlToJson,
  type XmlValue,
} from '../../index.js';

declare const flag: boolean;
declare const options: XmlReadOptions<null>;

test('the mode decides the result', () => {
  expectTypeOf(xmlToJson('')).toEqualTypeOf<Record<string, XmlElement>>();
  expectTypeOf(xmlToJson('', { trim: true, compact: false })).toEqualTypeOf<Record<string, XmlElement>>();
  expectTypeOf(xmlToJson('', { compact: true })).toEqualTypeOf<Record<string, XmlValue>>();
  expectTypeOf(xmlToJson('', { sansAttributes: true, emptyValue: null })).toEqualTypeOf<
    Record<string, XmlValue<null>>
  >();
  expectTypeOf(xmlToJson('', { compact: flag })).toEqualTypeOf<Record<string, XmlElement | XmlValue>>();
  expectTypeOf(xmlToJson('', options)).toEqualTypeOf<Record<string, XmlElement | XmlValue<null>>>();
});

test('and the type of a streamed record', () => {
  expectTypeOf<XmlElementFor<{ records: 'a' }>>().toEqualTypeOf<XmlElement>();
  expectTypeOf<XmlElementFor<{ compact: true }>>().toEqualTypeOf<XmlValue>();
  expectTypeOf<XmlElementFor<{ compact: true; emptyValue: null }>>().toEqualTypeOf<XmlValue<null>>();
  expectTypeOf<XmlElementFor<{ compact: true; emptyValue?: null }>>().toEqualTypeOf<
    XmlValue<null | XmlEmpty>
  >();
  expectTypeOf<XmlElementFor<{ compact: boolean }>>().toEqualTypeOf<XmlElement | XmlValue>();
});

test('options that make no sense do not compile', () => {
  // @ts-expect-error The default mode has no empty value.
  xmlToJson('', { emptyValue: '' });
  // @ts-expect-error The name is misspelt.
  xmlToJson('', { compact: true, alwaysLists: ['a'] });
});

test('a lenient reading may give several documents', () => {
  type Documents<Root> = Record<string, Root> | Record<string, Root>[];
  expectTypeOf(xmlToJson('', { wonky: false })).toEqualTypeOf<Record<string, XmlElement>>();
  expectTypeOf(xmlToJson('', { wonky: 'auto' })).toEqualTypeOf<Documents<XmlElement>>();
  expectTypeOf(xmlToJson('', { wonky: flag, compact: true })).toEqualTypeOf<Documents<XmlValue>>();
});
