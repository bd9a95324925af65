import { setOwn } from '@dictkit/dict-manip';
import { say, setting, type Message } from '../../../core/message.js';
import { quote } from '../../../core/quote.js';
import type { Warn } from '../../../core/warnings.js';
import { isBlank } from '../characters.js';
import { SAFE_TEXT_KEY, spareAttributeKey } from '../keys.js';
import type { Attributes } from './attributes.js';
import type { XmlHandler } from './handler.js';
import { InnerContent } from './inner-content.js';
import { localName, stripAttributes } from './namespaces.js';
import type { ShapeSettings } from './shape-settings.js';

type Dict = Record<string, unknown>;

/** An element whose closing tag has not come yet. */
interface OpenElement {
  parent: OpenElement | undefined;
  name: string;
  line: number;
  attributes: Attributes | undefined;
  text: string;
  /** With `keepsAllText`: its own text and that of its children, in order. */
  allText: string;
  children: Dict | undefined;
  /** The children that are lists, by tag. A list in `children` might instead be an `emptyValue`. */
  lists: Map<string, unknown[]> | undefined;
  lastChild: string;
}

/** Decides what data an element becomes. Whole texts and streams both go through it. */
export class Shaper implements XmlHandler {
  readonly #settings: ShapeSettings;
  readonly #warn: Warn;
  readonly #onElement: (value: unknown, name: string, line: number) => void;
  #open: OpenElement | undefined;
  /** What gathers the content of the open element, if that is one of `innerTags`. */
  #inner: InnerContent | undefined;

  /** @param onElement Receives each outermost element, once it is closed. */
  constructor(
    settings: ShapeSettings,
    warn: Warn,
    onElement: (value: unknown, name: string, line: number) => void,
  ) {
    this.#settings = settings;
    this.#warn = warn;
    this.#onElement = onElement;
  }

  open(name: string, attributes: Attributes | undefined, line: number): void {
    if (this.#inner !== undefined) return this.#inner.open(name, attributes);
    const { stripNamespaces, innerTags } = this.#settings;
    this.#open = {
      parent: this.#open,
      name: stripNamespaces ? localName(name) : name,
      line,
      attributes: stripNamespaces && attributes ? stripAttributes(attributes) : attributes,
      text: '',
      allText: '',
      children: undefined,
      lists: undefined,
      lastChild: '',
    };
    const keepsMarkup = innerTags.size === 0 ? undefined : innerTags.get(this.#open.name);
    if (keepsMarkup !== undefined) this.#inner = new InnerContent(keepsMarkup);
  }

  text(text: string): void {
    if (this.#inner !== undefined) return this.#inner.text(text);
    this.#open!.text += text;
    if (this.#settings.keepsAllText) this.#open!.allText += text;
  }

  close(): void {
    const inner = this.#inner;
    if (inner !== undefined) {
      if (inner.hasOpenElement) return inner.close();
      this.#inner = undefined;
      this.text(inner.result);
    }
    const element = this.#open!;
    const value = this.#valueOf(element);
    this.#open = element.parent;
    if (element.parent === undefined) this.#onElement(value, element.name, element.line);
    else this.#addChild(element.parent, element, value);
  }

  #addChild(parent: OpenElement, { name, line, allText }: OpenElement, value: unknown): void {
    if (allText !== '') parent.allText += allText;
    const children = (parent.children ??= {});
    const isRepeat = Object.hasOwn(children, name);
    if (isRepeat && name !== parent.lastChild) this.#warnInterleaved(parent, name, line);
    parent.lastChild = name;

    const { alwaysList } = this.#settings;
    if (!isRepeat && (alwaysList.size === 0 || !alwaysList.has(name))) {
      setOwn(children, name, value);
      return;
    }
    let list = parent.lists?.get(name);
    if (list === undefined) {
      list = isRepeat ? [children[name]] : [];
      (parent.lists ??= new Map()).set(name, list);
      setOwn(children, name, list);
    }
    list.push(value);
  }

  #valueOf(element: OpenElement): unknown {
    const { isCompact, sansAttributes, textKey } = this.#settings;
    const { children } = element;
    const text = this.#textOf(element);
    const hasContent = text !== '' || children !== undefined;
    const attributes = sansAttributes && hasContent ? undefined : element.attributes;

    if (isCompact && attributes === undefined && children === undefined) {
      return text === '' ? this.#settings.makeEmpty() : text;
    }
    const ownTextKey = children !== undefined && Object.hasOwn(children, textKey) ? SAFE_TEXT_KEY : textKey;
    const dict = attributes === undefined ? (children ?? {}) : this.#join(attributes, children, ownTextKey);
    if (text !== '') setOwn(dict, ownTextKey, text);
    else if (!isCompact) setOwn(dict, ownTextKey, null);
    return dict;
  }

  #textOf(element: OpenElement): string {
    let { text } = element;
    if (text !== '' && element.children !== undefined) {
      if (isBlank(text)) text = this.#settings.isCompact ? '' : text;
      else if (this.#settings.keepsAllText) text = element.allText;
      else this.#warnMixed(element);
    }
    return this.#settings.trim ? text.trim() : text;
  }

  /** One dict of attributes and then children, in which no name overwrites another. */
  #join(attributes: Attributes, children: Dict | undefined, ownTextKey: string): Dict {
    const { attributePrefix, textKey } = this.#settings;
    const dict: Dict = {};
    for (let i = 0; i < attributes.length; i += 2) {
      const name = attributes[i]!;
      let key = attributePrefix + name;
      if (key === textKey || key === ownTextKey || (children !== undefined && Object.hasOwn(children, key))) {
        key = spareAttributeKey(name, textKey);
      }
      setOwn(dict, key, attributes[i + 1]);
    }
    if (children !== undefined) for (const name of Object.keys(children)) setOwn(dict, name, children[name]);
    return dict;
  }

  #warnMixed({ name, line }: OpenElement): void {
    const message = (): Message =>
      say`The element ${quote(name)} mixes text with child elements. Its text is joined, so its position among them is lost. Try ${setting('innerText', [name])} or ${setting('innerXml', [name])}.`;
    this.#warn('MIXED_CONTENT', message, line);
  }

  #warnInterleaved(parent: OpenElement, name: string, line: number): void {
    const message = (): string =>
      `In ${quote(parent.name)}, the tag ${quote(name)} comes again after ${quote(parent.lastChild)}. Each tag gets one list, so their order among each other is lost.`;
    this.#warn('INTERLEAVED_TAGS', message, line);
  }
}
