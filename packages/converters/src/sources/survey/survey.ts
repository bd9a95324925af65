import { isDict } from '@dictkit/dict-manip';
import type { DocumentVisitor } from '../../core/document-visitor.js';
import { ExactNumber } from '../../core/exact-number.js';
import { keysInOrder } from '../../core/key-order.js';
import { isBlank } from '../../formats/xml/characters.js';
import { detach } from '../../text/detach.js';
import { PathNode, type SummaryType } from './path-node.js';

/** Tells whether a path may have a node for one more key, when the survey has `size` nodes. */
export type HasRoom = (node: PathNode, size: number) => boolean;

/** The fuller the tree, the fewer keys a dict may add. So ids used as keys leave room for the paths after them. */
export const hasSomeRoom: HasRoom = ({ children }, size) =>
  (children?.size ?? 0) < (size < 15_000 ? 10_000 : size < 30_000 ? 200 : size < 40_000 ? 20 : 0);

/** The keys under which a list of dicts that describe columns has their names. */
export const NAME_KEYS: readonly string[] = ['name', 'label', 'title', 'text', 'id'];

const SPACE = 0x20;

const SAMPLE = { perPath: 2000, inAll: 50_000, textLength: 200 };

/** Builds the tree of the paths of a document, or of rows. Its memory depends on the paths, not on the values. */
export class Survey implements DocumentVisitor {
  readonly root = new PathNode('', undefined, 0);
  /** The rows that `add` was given. */
  count = 0;
  /** Whether some keys have no node of their own. */
  isFull = false;
  readonly #hasRoom: HasRoom;
  #node = this.root;
  #size = 0;
  /** Counts the keys met, so that it tells which of two things came first. */
  #clock = 0;
  #openLists = 0;
  #sampled = 0;
  /** The lists and dicts that the current value is inside. A program's own value may contain itself. */
  readonly #ancestors: unknown[] = [];

  constructor(hasRoom = hasSomeRoom) {
    this.#hasRoom = hasRoom;
  }

  /** Adds a row, or a whole document. */
  add(row: unknown): this {
    this.#visit(this.root, row);
    this.count++;
    return this;
  }

  /** Gives a path its place before any row has it. */
  expect(keys: readonly string[]): void {
    keys.reduce((node, key) => this.#child(node, key, ++this.#clock), this.root);
  }

  enter(key: string): void {
    this.#node = this.#enter(this.#node, key);
  }

  leave(): void {
    this.#node = this.#node.parent!;
  }

  value(value: unknown): void {
    this.#visit(this.#node, value);
  }

  openList(): void {
    this.#openList(this.#node);
  }

  closeList(): void {
    this.#closeList(this.#node);
  }

  dict(isEmpty: boolean): void {
    this.#dict(this.#node, isEmpty);
  }

  enterElement(tag: string, isList: boolean): void {
    const parent = this.#node;
    const node = (this.#node = this.#child(parent, tag, ++this.#clock));
    const isRepeat = node.enteredAt > parent.enteredAt && node !== parent.others;
    node.enteredAt = this.#clock;
    if (!isRepeat) node.occurrences++;
    if ((isRepeat || isList) && node.listedAt !== parent.enteredAt) {
      node.listedAt = parent.enteredAt;
      node.lists++;
      node.listDepth = 1;
    }
  }

  hasChild(tag: string): boolean {
    return (this.#node.children?.get(tag)?.enteredAt ?? 0) > this.#node.enteredAt;
  }

  attribute(key: string, text: string): void {
    const at = this.#node.enteredAt + 0.5;
    const node = this.#child(this.#node, key, at);
    node.occurrences++;
    if (at < node.leafAt) node.leafAt = at;
    this.#scalar(node, text, 'string', text.length);
  }

  text(length: number, isOnlySpaces: boolean): void {
    if (isOnlySpaces && length > 0) this.#node.blanks++;
    this.#scalar(this.#node, null, 'string', length);
  }

  #child(parent: PathNode, key: string, at: number): PathNode {
    const known = parent.children?.get(key);
    if (known !== undefined) return known;
    if (!this.#hasRoom(parent, this.#size)) {
      this.isFull = true;
      return (parent.others ??= new PathNode('', parent, at));
    }
    this.#size++;
    const node = new PathNode(detach(key), parent, at);
    (parent.children ??= new Map()).set(node.key, node);
    return node;
  }

  #enter(parent: PathNode, key: string): PathNode {
    const node = this.#child(parent, key, ++this.#clock);
    node.enteredAt = this.#clock;
    node.occurrences++;
    return node;
  }

  #visit(node: PathNode, value: unknown): void {
    if (typeof value === 'string') this.#scalar(node, value, 'string', value.length);
    else if (typeof value === 'number') this.#scalar(node, value, 'number', lengthOf(value));
    else if (value === null || value === undefined) this.#scalar(node, null, 'null', 0);
    else if (typeof value === 'boolean') this.#scalar(node, value, 'boolean', value ? 4 : 5);
    else if (typeof value === 'bigint' || value instanceof ExactNumber)
      this.#scalar(node, value, 'number', value.toString().length);
    else if (!this.#visitInside(node, value)) this.#scalar(node, value, 'string', 1);
  }

  /** Goes through a list or a dict, and tells whether the value was one. */
  #visitInside(node: PathNode, value: unknown): boolean {
    if (!(Array.isArray(value) || isDict(value)) || this.#ancestors.includes(value)) return false;
    this.#ancestors.push(value);
    if (Array.isArray(value)) {
      this.#openList(node);
      for (const item of value) this.#visit(node, item);
      this.#closeList(node);
    } else {
      const keys = keysInOrder(value);
      this.#dict(node, keys.length === 0);
      for (const key of keys) this.#visit(this.#enter(node, key), value[key]);
    }
    this.#ancestors.pop();
    return true;
  }

  /** Counts a value by the lists that it is in, and tells whether it would be a row. */
  #item(node: PathNode): boolean {
    const { openLists } = node;
    if (openLists > node.listDepth) node.listDepth = openLists;
    if (openLists === 2 && ++node.itemsInInnerList > node.innerLength) node.innerLength++;
    if (openLists > 1) return false;
    node.count++;
    return true;
  }

  #openList(node: PathNode): void {
    if (node.openLists === 0) node.lists++;
    else if (this.#item(node)) {
      node.innerLists++;
      node.itemsInInnerList = 0;
    }
    node.openLists++;
    this.#openLists++;
  }

  #closeList(node: PathNode): void {
    // Until a list has had an item, all of them were empty.
    if (!node.isList) this.#leaf(node, 'list');
    node.openLists--;
    this.#openLists--;
  }

  #dict(node: PathNode, isEmpty: boolean): void {
    if (this.#item(node)) node.dicts++;
    if (isEmpty) this.#leaf(node, 'dict');
  }

  #leaf(node: PathNode, type: SummaryType): void {
    if (type === node.lastType) return;
    node.lastType = type;
    if (node.types.length === 0) node.leafAt = Math.min(node.leafAt, node.enteredAt || Infinity);
    if (!node.types.includes(type)) node.types.push(type);
  }

  #scalar(node: PathNode, value: unknown, type: SummaryType, length: number): void {
    this.#item(node);
    this.#leaf(node, type);
    if (this.#openLists > 0 && this.#mayName(node)) this.#sample(node, value);
    if (type !== 'null') node.scalars++;
    if (length === 0) return;
    node.filled++;
    node.chars += length;
    if (typeof value === 'string' && value.charCodeAt(0) <= SPACE && isBlank(value)) node.blanks++;
    if (node.lastFilledRow === this.count) return;
    node.lastFilledRow = this.count;
    node.filledRows++;
    node.example ??= (typeof value === 'string' ? detach(value) : value) as PathNode['example'];
  }

  /** Names stand in a list, in the first list of a list, or in the dicts of a list. None is inside a further list. */
  #mayName(node: PathNode): boolean {
    if (node.count > SAMPLE.perPath || this.#sampled === SAMPLE.inAll) return false;
    if (this.#openLists === 2)
      return node.openLists === 2 && node.count === 1 && node.sample?.length !== SAMPLE.perPath;
    return this.#openLists === 1 && (node.openLists === 1 || NAME_KEYS.includes(node.key));
  }

  #sample(node: PathNode, value: unknown): void {
    this.#sampled++;
    const isText = typeof value === 'string';
    (node.sample ??= []).push(!isText ? value : value.length > SAMPLE.textLength ? null : detach(value));
  }
}

/** About the characters of a number. Printing each would take a third of the survey's time. */
function lengthOf(number: number): number {
  const size = Math.abs(number);
  const whole = size < 10 ? 1 : size < 100 ? 2 : Math.min(Math.floor(Math.log10(size)) + 1, 21) || 1;
  if (Number.isInteger(number)) return whole;
  return whole + (Number.isInteger(size * 10) ? 2 : Number.isInteger(size * 1000) ? 3 : 6);
}
