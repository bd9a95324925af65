import { isDict } from '@dictkit/dict-manip';
import {
  EVENT_ID,
  getScalarValue,
  SCALAR_STYLE,
  type AliasEvent,
  type DocumentEvent,
  type Event,
  type MappingEvent,
  type ScalarEvent,
  type SequenceEvent,
} from 'js-yaml';
import { ConvertError, type Position } from '../../../core/convert-error.js';
import { keysInOrder, setKeyOrder } from '../../../core/key-order.js';
import { limitError } from '../../../core/limits.js';
import { say, setting } from '../../../core/message.js';
import { quote } from '../../../core/quote.js';
import type { ReadContext } from '../../../core/read-context.js';
import { positionFinder } from '../../../text/line-breaks.js';
import { isKnownTag, standaloneTag, untagged } from '../tags.js';
import { OpenDict } from './open-dict.js';
import { plainValue, taggedValue, type ScalarContext } from './scalars.js';

type NodeEvent = ScalarEvent | SequenceEvent | MappingEvent;

interface Anchor {
  value: unknown;
  /** A scalar as it was written, for use as a key. */
  text: string | undefined;
  /** What a copy costs. */
  size: number;
}

const ABSENT = -1;
/** What a node costs besides its text, about as many characters as stand around it. */
const NODE_SIZE = 4;

/** Builds the values of js-yaml's events. Its own builder retypes keys, and shares what aliases stand for. */
export class ValueBuilder {
  readonly #text: string;
  readonly #events: readonly Event[];
  readonly #context: ReadContext;
  readonly #scalars: ScalarContext;
  readonly #positionOf: (offset: number) => Position;
  /** An anchor whose node is still being read has no entry, only its name. */
  #anchors = new Map<string, Anchor | undefined>();
  #prefixes = new Map<string, string>();
  #next = 0;
  /** Where the latest node starts. */
  #offset = 0;
  /** The size of all that was built, and of the part of it that aliases made. */
  #size = 0;
  #copiedSize = 0;

  constructor(text: string, events: readonly Event[], context: ReadContext, isRoundTrip: boolean) {
    this.#text = text;
    this.#events = events;
    this.#context = context;
    this.#positionOf = positionFinder(text);
    this.#scalars = { context, isRoundTrip, line: () => this.#position().line! };
  }

  /** The value of each document, or `undefined` for one that has nothing in it. */
  documents(): unknown[] {
    const documents: unknown[] = [];
    while (this.#next < this.#events.length) {
      const { directives } = this.#events[this.#next++] as DocumentEvent;
      this.#anchors = new Map();
      this.#prefixes = new Map(
        directives.flatMap((it) => (it.kind === 'tag' ? [[it.handle, it.prefix]] : [])),
      );
      const first = this.#events[this.#next]!;
      const value = this.#node(0);
      const isEmpty = value === null && first.type === EVENT_ID.SCALAR && this.#textOf(first) === '';
      documents.push(isEmpty ? undefined : value);
      this.#next++;
    }
    return documents;
  }

  #take(): NodeEvent | AliasEvent {
    const event = this.#events[this.#next++] as NodeEvent | AliasEvent;
    const { type } = event;
    // An alias starts at its star, and an empty scalar has no place of its own.
    const start =
      type === EVENT_ID.ALIAS
        ? event.anchorStart - 1
        : type === EVENT_ID.SCALAR
          ? event.valueStart
          : event.start;
    const tagStart = type === EVENT_ID.ALIAS ? ABSENT : event.tagStart;
    if (tagStart !== ABSENT) this.#offset = tagStart;
    else if (start !== ABSENT) this.#offset = start;
    this.#size += NODE_SIZE;
    return event;
  }

  /** Whether a list or dict has more to come. If not, its end is read. */
  #hasMore(): boolean {
    if (this.#events[this.#next]!.type !== EVENT_ID.POP) return true;
    this.#next++;
    return false;
  }

  #node(depth: number): unknown {
    const event = this.#take();
    if (event.type === EVENT_ID.ALIAS) return this.#copy(this.#resolve(event).value, depth);
    if (event.anchorStart === ABSENT) return this.#content(event, depth);

    const name = this.#text.slice(event.anchorStart, event.anchorEnd);
    const before = this.#size - NODE_SIZE;
    this.#anchors.set(name, undefined);
    const value = this.#content(event, depth);
    const text = event.type === EVENT_ID.SCALAR ? this.#textOf(event) : undefined;
    // An anchor of the same name inside this node is the later one.
    if (!this.#anchors.get(name)) this.#anchors.set(name, { value, text, size: this.#size - before });
    return value;
  }

  #content(event: NodeEvent, depth: number): unknown {
    const tag = this.#tagOf(event);
    const isKept = tag !== undefined && tag !== '!' && !isKnownTag(tag);
    if (isKept) this.#warnOfTag(tag, () => `so it was read as a dict with the one key ${quote(tag)}`);
    const value =
      event.type === EVENT_ID.SCALAR
        ? this.#scalar(event, isKept ? '!' : tag)
        : this.#collection(event, isKept ? '!' : tag, depth);
    return isKept ? { [tag]: value } : value;
  }

  #scalar(event: ScalarEvent, tag: string | undefined): unknown {
    const text = this.#textOf(event);
    this.#size += text.length;
    if (tag === undefined) return event.style === SCALAR_STYLE.PLAIN ? plainValue(text, this.#scalars) : text;
    const value = tag === '!' ? text : taggedValue(tag, text, this.#scalars);
    if (value === undefined)
      throw this.#fault(`${quote(text)} does not fit its tag ${tag}. Correct one of them.`);
    return value;
  }

  #collection({ type }: SequenceEvent | MappingEvent, tag: string | undefined, depth: number): unknown {
    const [ownTag, kind] = type === EVENT_ID.SEQUENCE ? ['!!seq', 'list'] : ['!!map', 'dict'];
    if (tag !== undefined && tag !== '!' && tag !== ownTag) {
      throw this.#fault(`A ${kind} does not fit its tag ${tag}. Remove the tag.`);
    }
    this.#checkDepth(depth);
    if (type === EVENT_ID.MAPPING) return this.#dict(depth + 1);
    const list: unknown[] = [];
    while (this.#hasMore()) list.push(this.#node(depth + 1));
    return list;
  }

  #dict(depth: number): unknown {
    const dict = new OpenDict();
    while (this.#hasMore()) {
      const isMerge = this.#isMergeKey(this.#events[this.#next]!);
      const key = this.#key();
      if (isMerge) {
        const position = this.#position();
        dict.merge(this.#node(depth), position);
      } else if (dict.has(key)) {
        throw this.#fault(`The key ${quote(key)} is in this dict twice. Remove or rename one.`);
      } else dict.set(key, this.#node(depth));
    }
    return dict.close();
  }

  #isMergeKey(event: Event): boolean {
    if (event.type !== EVENT_ID.SCALAR || this.#textOf(event) !== '<<') return false;
    const tag = this.#tagOf(event);
    return tag === undefined ? event.style === SCALAR_STYLE.PLAIN : tag === '!!merge';
  }

  /** A key is its text, so that `007` and `1.10` stay as they are. */
  #key(): string {
    const event = this.#take();
    const text =
      event.type === EVENT_ID.ALIAS
        ? this.#resolve(event).text
        : event.type === EVENT_ID.SCALAR
          ? this.#textOf(event)
          : undefined;
    if (text === undefined) {
      throw this.#fault(
        'This key is a list or a dict, but a key must be text. If it is text, such as a {{ template }}, put it in quotes.',
      );
    }
    if (event.type !== EVENT_ID.SCALAR) return text;
    this.#size += text.length;
    if (event.anchorStart !== ABSENT) {
      // It is read once more, as the value that an alias of it gives.
      this.#next--;
      this.#node(0);
    }
    const tag = this.#tagOf(event);
    if (tag === undefined || tag === '!' || isKnownTag(tag)) return text;
    this.#warnOfTag(tag, () => `so it was made part of the key ${quote(`${tag} ${text}`)}`);
    return `${tag} ${text}`;
  }

  /** Finds an alias's anchor, and counts its size against the limit before anything is copied. */
  #resolve({ anchorStart, anchorEnd }: AliasEvent): Anchor {
    const name = this.#text.slice(anchorStart, anchorEnd);
    const anchor = this.#anchors.get(name);
    if (anchor === undefined) {
      const alias = quote(`*${name}`);
      throw this.#fault(
        this.#anchors.has(name)
          ? `The alias ${alias} is inside its own anchor, so its value would have no end. Remove it.`
          : `The alias ${alias} has no anchor before it. If it is text, put it in quotes.`,
      );
    }
    this.#size += anchor.size;
    this.#copiedSize += anchor.size;
    const { maxEntityChars } = this.#context.limits;
    if (this.#copiedSize <= maxEntityChars) return anchor;
    const message = say`Aliases expand to more than ${maxEntityChars.toLocaleString('en-US')} characters. Raise ${setting('limits.maxEntityChars')} to allow it.`;
    throw new ConvertError('LIMIT', message, this.#position());
  }

  #copy(value: unknown, depth: number): unknown {
    if (!Array.isArray(value) && !isDict(value)) return value;
    this.#checkDepth(depth);
    if (Array.isArray(value)) return value.map((item) => this.#copy(item, depth + 1));
    const keys = keysInOrder(value);
    const copy = Object.fromEntries(keys.map((key) => [key, this.#copy(value[key], depth + 1)]));
    setKeyOrder(copy, keys);
    if (untagged.has(value)) untagged.add(copy);
    return copy;
  }

  #textOf(event: ScalarEvent): string {
    return getScalarValue(this.#text, event);
  }

  #tagOf({ tagStart, tagEnd }: NodeEvent): string | undefined {
    if (tagStart === ABSENT) return undefined;
    const written = this.#text.slice(tagStart, tagEnd);
    return written === '!' ? written : standaloneTag(written, this.#prefixes);
  }

  #warnOfTag(tag: string, result: () => string): void {
    this.#context.warn(
      'UNKNOWN_TAG',
      () => `The tag ${quote(tag)} has no plain value, ${result()}.`,
      this.#position().line,
    );
  }

  #checkDepth(depth: number): void {
    const { limits } = this.#context;
    if (depth >= limits.maxDepth) throw limitError('maxDepth', limits, this.#position());
  }

  #position(): Position {
    return this.#positionOf(this.#offset);
  }

  #fault(reason: string): ConvertError {
    return new ConvertError('BAD_YAML', reason, this.#position());
  }
}
