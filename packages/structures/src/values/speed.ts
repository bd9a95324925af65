/**
 * A number of events in a span of time. Speeds compare by rate with `<` and `>`.
 *
 * @example
 * String(new Speed(30, 60)); // '30 times per 60 seconds'
 * new Speed(30, 60) < new Speed(1, 1); // true
 */
export class Speed {
  /** How many times. */
  readonly number: number;
  /** In how many seconds. */
  readonly duration: number;
  /** Times per second. */
  readonly rate: number;

  constructor(number: number, duration: number) {
    if (!Number.isFinite(number) || number < 0) throw outOfRange('number', 'at least 0', number);
    if (!Number.isFinite(duration) || duration <= 0) throw outOfRange('duration', 'above 0', duration);
    this.number = number;
    this.duration = duration;
    this.rate = number / duration;
    Object.freeze(this);
  }

  /** The rate, which is what `<` and `>` compare. */
  valueOf(): number {
    return this.rate;
  }

  toString(): string {
    return `${counted(this.number, 'time')} per ${counted(this.duration, 'second')}`;
  }
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function outOfRange(name: string, range: string, value: unknown): RangeError {
  const shown = typeof value === 'number' ? value : `a value of type ${typeof value}`;
  return new RangeError(`The ${name} of a Speed must be a finite number ${range}, but got ${shown}.`);
}
