/** The columns of the output, in order. */
export class Columns {
  readonly names: string[];
  readonly #positions: Map<string, number>;

  constructor(names: readonly string[] = []) {
    this.names = [...names];
    this.#positions = new Map(names.map((name, position) => [name, position]));
  }

  /** `likely` is where the column would be if all rows had the same keys, as they mostly do. */
  positionOf(name: string, likely: number): number | undefined {
    return this.names[likely] === name ? likely : this.#positions.get(name);
  }

  /** Adds a last column, and gives its position. */
  add(name: string): number {
    this.#positions.set(name, this.names.length);
    return this.names.push(name) - 1;
  }
}
