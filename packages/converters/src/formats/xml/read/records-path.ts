import {
  DictManipError,
  EACH_ITEM,
  EACH_VALUE,
  formatPath,
  parsePath,
  type PathStep,
} from '@dictkit/dict-manip';
import { badOption } from '../../../core/check-options.js';
import { say, setting, type Message } from '../../../core/message.js';
import { quote } from '../../../core/quote.js';
import type { XmlRecordsOptions } from '../options.js';
import { localName } from './namespaces.js';

/** One level of the path. */
interface Step {
  /** The tag to enter, or `undefined` for any. */
  tag: string | undefined;
  /** Which of the elements with that tag to enter, or `undefined` for all. */
  index: number | undefined;
  /** How many of them the open parent has had so far. */
  count: number;
}

const MAX_TAGS_SHOWN = 5;

/** Follows a document's elements, outside its records, to tell which of them are at the `records` path. */
export class RecordsPath {
  readonly #steps: Step[];
  readonly #stripNamespaces: boolean;
  /** The open elements, and how many of the outermost of them are on the path. */
  #depth = 0;
  #matched = 0;
  /** The most steps that ever matched, and some of the tags that stood where the next one did not. */
  #mostMatched = 0;
  readonly #otherTags = new Set<string>();

  constructor(records: XmlRecordsOptions['records'], stripNamespaces: boolean) {
    this.#steps = toSteps(records);
    this.#stripNamespaces = stripNamespaces;
    if (stripNamespaces) for (const step of this.#steps) step.tag &&= localName(step.tag);
  }

  /** Enters an element, and tells whether it is a record. */
  enter(name: string): boolean {
    if (this.#depth++ > this.#matched) return false;
    const tag = this.#stripNamespaces ? localName(name) : name;
    const step = this.#steps[this.#matched]!;
    const isOnPath =
      (step.tag === undefined || step.tag === tag) &&
      (step.index === undefined || step.index === step.count++);
    if (!isOnPath) {
      if (this.#matched === this.#mostMatched && this.#otherTags.size < MAX_TAGS_SHOWN)
        this.#otherTags.add(tag);
      return false;
    }
    if (++this.#matched > this.#mostMatched) {
      this.#mostMatched = this.#matched;
      this.#otherTags.clear();
    }
    const next = this.#steps[this.#matched];
    if (next !== undefined) next.count = 0;
    return next === undefined;
  }

  leave(): void {
    this.#matched = Math.min(this.#matched, --this.#depth);
  }

  /** Why no record was found. There is nothing to say if some were, or if their parent is simply empty. */
  explainMiss(): Message | undefined {
    if (this.#otherTags.size === 0) return undefined;
    const found = [...this.#otherTags].map(quote).join(', ');
    const reached = this.#steps.slice(0, this.#mostMatched).map(({ tag }) => tag ?? EACH_VALUE);
    const hint =
      reached.length === 0
        ? `It must start with the root's tag, ${found}.`
        : `The tags under ${quote(formatPath(reached))} include ${found}.`;
    return say`No element is at the ${setting('records')} path. ${hint}`;
  }
}

function toSteps(records: XmlRecordsOptions['records']): Step[] {
  const refuse = (): never => {
    throw badOption('records', 'the path of the elements to read, such as "shop.item"', records);
  };
  const steps: Step[] = [];
  for (const key of parse(records) ?? refuse()) {
    const last = steps.at(-1);
    if (typeof key === 'string') steps.push({ tag: key, index: undefined, count: 0 });
    else if (key === EACH_VALUE) steps.push({ tag: undefined, index: undefined, count: 0 });
    else if (last !== undefined && typeof key === 'number' && key >= 0) last.index = key;
    else if (key !== EACH_ITEM) refuse();
  }
  return steps.length > 0 ? steps : refuse();
}

function parse(records: XmlRecordsOptions['records']): readonly PathStep[] | undefined {
  if (typeof records !== 'string') return Array.isArray(records) ? records : undefined;
  try {
    return parsePath(records);
  } catch (error) {
    if (error instanceof DictManipError) return undefined;
    throw error;
  }
}
