/** A date or a time on its way from TOML to TOML, where it must not become a string. */
export class TomlDate {
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  toJSON(): string {
    return this.#text;
  }

  toString(): string {
    return this.#text;
  }
}
