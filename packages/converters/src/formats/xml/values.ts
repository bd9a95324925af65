import type { XmlCompactMode, XmlDefaultMode } from './options.js';

/** An element in the default mode: its attributes, its children and its text, which is `null` if absent. */
export interface XmlElement {
  [key: string]: string | null | XmlElement | XmlElement[];
}

/** What an empty element gives with `compact` or `sansAttributes`, unless `emptyValue` is set. */
export type XmlEmpty = Record<string, never>;

/** An element that has attributes or children, read with `compact` or `sansAttributes`. */
export interface XmlCompactElement<Empty = XmlEmpty> {
  [key: string]: XmlValue<Empty> | XmlValue<Empty>[];
}

/** Any element read with `compact` or `sansAttributes`. */
export type XmlValue<Empty = XmlEmpty> = string | Empty | XmlCompactElement<Empty>;

type EmptyFor<Options> = 'emptyValue' extends keyof Options
  ? Exclude<Options['emptyValue'], undefined> | (undefined extends Options['emptyValue'] ? XmlEmpty : never)
  : XmlEmpty;

/** The element that reading with these options gives. */
export type XmlElementFor<Options> = Options extends XmlCompactMode
  ? XmlValue<EmptyFor<Options>>
  : Pick<Options, keyof Options & keyof XmlDefaultMode> extends XmlDefaultMode
    ? XmlElement
    : XmlElement | XmlValue<EmptyFor<Options>>;
