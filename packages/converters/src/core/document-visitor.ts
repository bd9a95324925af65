/** Is told of all that a document holds, in order, though the document is never whole in memory. */
export interface DocumentVisitor {
  /** Moves to the value of a key of the current dict, and back. */
  enter(key: string): void;
  leave(): void;
  /** Takes a value that was read whole. */
  value(value: unknown): void;
  /** What comes between these two are the items of a list. */
  openList(): void;
  closeList(): void;
  /** Tells that the current value is a dict. Its keys are entered one by one, before or after this. */
  dict(isEmpty: boolean): void;

  /** Like `enter`, but a tag that comes again in the same parent is a list, as is one with `isList`. */
  enterElement(tag: string, isList: boolean): void;
  /** Whether the current element has had a child with this tag. */
  hasChild(tag: string): boolean;
  /** Adds a key that stands before the children of the current element. */
  attribute(key: string, text: string): void;
  /** Takes a string of which no more is known than this. */
  text(length: number, isBlank: boolean): void;
}

/** Ends a walk through a document that only a reading of the whole can make sense of. */
export class WholeReadingNeeded extends Error {
  /** @param cause The error to give if the document is too large for that. */
  constructor(cause?: unknown) {
    super('The document must be read whole.', { cause });
  }
}
