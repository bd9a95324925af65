import { quote } from '../../../core/quote.js';
import type { Warn } from '../../../core/warnings.js';
import type { Attributes } from './attributes.js';

export interface AttributeRule {
  hasDefault: boolean;
  /** Its type is not `CDATA`, so a reader that applied it would collapse the value's spaces. */
  isTokenized: boolean;
}

interface TagRules {
  byName: Map<string, AttributeRule>;
  withDefault: string[];
}

const COLLAPSIBLE_SPACE = /^ | $| {2}/;

/** What a DOCTYPE says about attributes. None of it is applied, so it is a warning where it would matter. */
export class AttributeRules {
  readonly #byTag = new Map<string, TagRules>();
  readonly #warn: Warn;

  constructor(warn: Warn) {
    this.#warn = warn;
  }

  /** The first declaration of an attribute is the one that counts. */
  declare(tag: string, name: string, rule: AttributeRule): void {
    const rules: TagRules = this.#byTag.get(tag) ?? { byName: new Map(), withDefault: [] };
    if (rules.byName.has(name)) return;
    rules.byName.set(name, rule);
    if (rule.hasDefault) rules.withDefault.push(name);
    this.#byTag.set(tag, rules);
  }

  check(tag: string, attributes: Attributes = [], line: number): void {
    const rules = this.#byTag.get(tag);
    if (rules === undefined) return;

    let defaultsOverridden = 0;
    for (let i = 0; i < attributes.length; i += 2) {
      const name = attributes[i]!;
      const rule = rules.byName.get(name);
      if (rule?.hasDefault) defaultsOverridden++;
      if (rule?.isTokenized && COLLAPSIBLE_SPACE.test(attributes[i + 1]!)) {
        const message = (): string =>
          `The DOCTYPE gives the attribute ${quote(name)} of ${quote(tag)} a type that drops extra spaces. They were kept.`;
        this.#warn('ATTRIBUTE_TYPE', message, line);
      }
    }
    if (defaultsOverridden < rules.withDefault.length) {
      this.#warn('ATTRIBUTE_DEFAULT', () => explainMissing(tag, rules.withDefault, attributes), line);
    }
  }
}

function explainMissing(tag: string, withDefault: string[], attributes: Attributes): string {
  const given = new Set(attributes.filter((_, i) => i % 2 === 0));
  const missing = withDefault.find((name) => !given.has(name))!;
  return `The DOCTYPE gives the attribute ${quote(missing)} of ${quote(tag)} a default value. Defaults are not filled in.`;
}
