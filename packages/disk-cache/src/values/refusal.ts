/**
 * Thrown inside a walk over a value, at a part that the walk cannot accept. Each level adds its step on the
 * way out, so a walk that succeeds spends nothing on paths.
 */
export class Refusal {
  /** What the part is: `'a function'`. */
  readonly what: string;
  /** Where it sits: `'.rows[2].format'`, or `''` for the value itself. */
  path = '';

  constructor(what: string) {
    this.what = what;
  }
}

/** Adds a step to the path of a refusal, and returns whatever was thrown. */
export function beneath(step: string, thrown: unknown): unknown {
  if (thrown instanceof Refusal) thrown.path = step + thrown.path;
  return thrown;
}

/** A property as a step of a path: `.name`, `[0]` or `["first name"]`. */
export function propertyStep(key: string): string {
  if (/^[a-z_$][\w$]*$/i.test(key)) return `.${key}`;
  return /^\d+$/.test(key) ? `[${key}]` : `[${JSON.stringify(key)}]`;
}
