import { WholeReadingNeeded, type DocumentVisitor } from '../../../core/document-visitor.js';
import { limitError, type Limits } from '../../../core/limits.js';
import type { ReadContext } from '../../../core/read-context.js';
import type { RecordParser } from '../../../core/records.js';
import { isBlank } from '../characters.js';
import { SAFE_TEXT_KEY, spareAttributeKey } from '../keys.js';
import { mayBeWonky } from '../wonky/scan-wonky.js';
import type { Attributes } from './attributes.js';
import type { XmlHandler } from './handler.js';
import { localName, stripAttributes } from './namespaces.js';
import { Scanner, SLICE_LENGTH } from './scanner.js';
import type { ShapeSettings } from './shape-settings.js';

/** An element whose closing tag has not come yet. */
interface OpenElement {
  parent: OpenElement | undefined;
  attributes: Attributes | undefined;
  hasChildren: boolean;
  textLength: number;
  /** Whether its text has more than what XML takes for spaces, and more than what `trim` drops. */
  hasInk: boolean;
  outlastsTrim: boolean;
  /** The latter, for the text of the elements inside it. */
  innerOutlastsTrim: boolean;
  /** Whether its content is one text, and if so, whether that has the markup. */
  keepsMarkup: boolean | undefined;
  /** The open elements inside such a text. */
  innerDepth: number;
}

/** Tells a visitor of the values that `Shaper` would make of a document, without making them. */
export class XmlWalker implements RecordParser, XmlHandler {
  readonly #settings: ShapeSettings;
  readonly #limits: Readonly<Limits>;
  readonly #visitor: DocumentVisitor;
  readonly #scanner: Scanner;
  #open: OpenElement | undefined;

  constructor(settings: ShapeSettings, context: ReadContext, visitor: DocumentVisitor) {
    this.#settings = settings;
    this.#limits = context.limits;
    this.#visitor = visitor;
    this.#scanner = new Scanner(context, this);
    visitor.dict(false);
  }

  write(text: string): void {
    const scanner = this.#scanner;
    for (let start = 0; start < text.length; start += SLICE_LENGTH) {
      scanStrictly(() => scanner.feed(text.slice(start, start + SLICE_LENGTH)));
      // The scanner holds what follows the last `<`.
      if (scanner.chunkPosition - SLICE_LENGTH - scanner.mark.offset > this.#limits.maxRecordChars)
        throw limitError('maxRecordChars', this.#limits, { line: scanner.mark.line });
    }
  }

  end(): void {
    // A fault at the very end means that the input is cut off, which no reading gets past.
    this.#scanner.finish();
  }

  open(name: string, attributes: Attributes | undefined): void {
    const parent = this.#open;
    if (parent?.keepsMarkup !== undefined) {
      parent.innerDepth++;
      if (parent.keepsMarkup) this.text(`<${name}/>`);
      return;
    }
    const { stripNamespaces, alwaysList, innerTags } = this.#settings;
    const tag = stripNamespaces ? localName(name) : name;
    if (parent !== undefined) parent.hasChildren = true;
    this.#visitor.enterElement(tag, parent !== undefined && alwaysList.size > 0 && alwaysList.has(tag));
    this.#open = {
      parent,
      attributes: stripNamespaces && attributes ? stripAttributes(attributes) : attributes,
      hasChildren: false,
      textLength: 0,
      hasInk: false,
      outlastsTrim: !this.#settings.trim,
      innerOutlastsTrim: false,
      keepsMarkup: innerTags.size === 0 ? undefined : innerTags.get(tag),
      innerDepth: 0,
    };
  }

  text(text: string): void {
    const element = this.#open!;
    element.textLength += text.length;
    element.hasInk ||= !isBlank(text);
    element.outlastsTrim ||= text.trim() !== '';
  }

  close(): void {
    const element = this.#open!;
    if (element.innerDepth-- > 0) return;
    const { isCompact, sansAttributes, keepsAllText } = this.#settings;
    const { parent, hasChildren, hasInk } = element;
    if (parent !== undefined) parent.innerOutlastsTrim ||= element.outlastsTrim || element.innerOutlastsTrim;
    const isLeft = element.outlastsTrim || (keepsAllText && hasInk && element.innerOutlastsTrim);
    const hasText = isLeft && (hasInk || !hasChildren || !isCompact);
    const textLength = hasText ? element.textLength : 0;
    const attributes = sansAttributes && (textLength > 0 || hasChildren) ? undefined : element.attributes;

    if (isCompact && attributes === undefined && !hasChildren) this.#visitor.text(textLength, !hasInk);
    else this.#closeDict(element, attributes, textLength);
    this.#visitor.leave();
    this.#open = parent;
  }

  #closeDict(
    { hasChildren, hasInk }: OpenElement,
    attributes: Attributes | undefined,
    textLength: number,
  ): void {
    const visitor = this.#visitor;
    const { isCompact, textKey } = this.#settings;
    const ownTextKey = hasChildren && visitor.hasChild(textKey) ? SAFE_TEXT_KEY : textKey;
    visitor.dict(false);
    for (let i = 0; attributes !== undefined && i < attributes.length; i += 2) {
      const name = attributes[i]!;
      const key = this.#settings.attributePrefix + name;
      const isTaken = key === textKey || key === ownTextKey || (hasChildren && visitor.hasChild(key));
      visitor.attribute(isTaken ? spareAttributeKey(name, textKey) : key, attributes[i + 1]!);
    }
    if (textLength === 0 && isCompact) return;
    visitor.enter(ownTextKey);
    if (textLength === 0) visitor.value(null);
    else visitor.text(textLength, !hasInk);
    visitor.leave();
  }
}

/** XML that is not well-formed may still be read leniently, but only whole. */
function scanStrictly(scan: () => void): void {
  try {
    scan();
  } catch (error) {
    throw mayBeWonky(error) ? new WholeReadingNeeded(error) : error;
  }
}
