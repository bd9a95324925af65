import { SaxesParser } from 'saxes';

/**
 * The members of saxes that `Scanner` uses. Those marked `protected` are private in saxes' own types,
 * which is why its version is pinned. Its public API cannot place a bare `&`, tell an entity in an
 * attribute from one in text, or withhold an element whose closing tag turns out to be wrong.
 */
export declare class SaxesInternals {
  constructor(options: { defaultXMLVersion: '1.0'; forceXMLVersion: true });

  /** The line that is being read, and the offset at which it starts. */
  protected line: number;
  protected positionAtNewLine: number;
  /** In a handler, the offset of the next character to read. */
  readonly position: number;
  /** Between writes, the number of characters read. */
  readonly chunkPosition: number;

  protected state: number;
  protected chunk: string;
  /** Indexes in `chunk` of the next character and of the last one read. */
  protected i: number;
  protected prevI: number;
  /** The name of the tag or attribute being read; empty in text. */
  protected name: string;
  /** What has been read of the current text, value or comment. */
  protected text: string;
  /** What has been read of a reference, after its `&`. */
  protected entity: string;
  protected tag: { name: string };
  protected tags: { name: string }[];
  protected xmlDeclPossible: boolean;

  protected on(event: 'text' | 'cdata' | 'doctype', handler: (text: string) => void): void;
  protected on(event: 'closetag', handler: () => void): void;
  protected write(chunk: string | null): void;
  protected fail(message: string): void;
  /** Reads past whitespace, and returns the code of the next character, or -1 at the end of the chunk. */
  protected skipSpaces(): number;
  protected unget(): void;

  // Each of these is a step of saxes' state machine.
  protected sBeginWhitespace(): void;
  protected sOpenWaka(): void;
  protected sEntity(): void;
  protected handleTextOutsideRoot(): void;
  protected parseEntity(entity: string): string;
  protected pushAttribPlain(name: string, value: string): void;
  protected processAttribsPlain(): void;
  protected closeTag(): void;
}

/** The values of `state` in which no tag, comment or other markup is open. */
export const TEXT_STATES: readonly number[] = [0, 1, 13, 14];

export const Saxes = SaxesParser as unknown as typeof SaxesInternals;
