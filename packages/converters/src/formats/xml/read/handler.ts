import type { Attributes } from './attributes.js';

/** Receives the root element of a document, in order, with references decoded. */
export interface XmlHandler {
  open(name: string, attributes: Attributes | undefined, line: number): void;
  /** A piece of the open element's text or CDATA. */
  text(text: string): void;
  close(): void;
  /** Whether the open element is passed over, so that it is not worth a warning. Default: none is. */
  isPassingOver?(): boolean;
}
