import { ConvertError } from '../../../core/convert-error.js';
import { createFreeNames } from '../../../core/free-names.js';
import { say, setting } from '../../../core/message.js';
import { quote } from '../../../core/quote.js';
import type { Warn } from '../../../core/warnings.js';
import { isXmlName, toXmlName } from '../characters.js';
import type { Field } from './fields.js';
import { describePlace } from './place.js';

/** Keys repeat from record to record, so their names are remembered, up to this many. */
const MAX_REMEMBERED = 10_000;

/** Sees to it that what is written has XML names. */
export class Names {
  readonly #renames: boolean;
  readonly #warn: Warn;
  readonly #closest = new Map<string, string>();

  constructor(renames: boolean, warn: Warn) {
    this.#renames = renames;
    this.#warn = warn;
  }

  /** Renames, in place, those of an element's attributes or children that need it, or refuses them. */
  fix(fields: readonly Field[]): void {
    const invalid = fields.filter(({ name }) => this.#closestTo(name) !== name);
    if (invalid.length === 0) return;

    const freeName = createFreeNames(fields.map(({ name }) => name));
    const renamed = new Map<string, string>();
    for (const field of invalid) {
      const name = renamed.get(field.name) ?? freeName(this.#closestTo(field.name));
      renamed.set(field.name, name);
      if (field.value !== undefined) this.#report(field, name);
      field.name = name;
    }
  }

  #closestTo(key: string): string {
    let name = this.#closest.get(key);
    if (name === undefined) {
      name = isXmlName(key) ? key : toXmlName(key);
      if (this.#closest.size < MAX_REMEMBERED) this.#closest.set(key, name);
    }
    return name;
  }

  #report({ key, parent }: Field, name: string): void {
    const problem = (): string => `The key ${quote(String(key))} at ${describePlace(parent)} is no XML name`;
    if (!this.#renames) {
      throw new ConvertError(
        'BAD_NAME',
        say`${problem()}. Set ${setting('invalidNames')} to "rename" to write it as ${quote(name)}.`,
      );
    }
    this.#warn(
      'KEY_RENAMED',
      () => `${problem()}, so it is written as ${quote(name)}. Any other such key is renamed too.`,
    );
  }
}
