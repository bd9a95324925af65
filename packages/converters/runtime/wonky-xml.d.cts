import type { XMLParser } from 'fast-xml-parser';

export function loadLibraries(): {
  XMLParser: typeof XMLParser;
  /** Turns `&eacute;` into `é`, and gives an unknown reference back. */
  decodeHtmlEntity: (reference: string) => string;
};
