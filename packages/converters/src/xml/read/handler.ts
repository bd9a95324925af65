/** An element's attributes in one flat list, which is the cheapest to build: name, value, name, value. */
export type Attributes = readonly string[];

/** Receives the root element of a document, in order, with references decoded. */
export interface XmlHandler {
  open(name: string, attributes: Attributes | undefined, line: number): void;
  /** A piece of the open element's text or CDATA. */
  text(text: string): void;
  close(): void;
}
