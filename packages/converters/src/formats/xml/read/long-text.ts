/** Stands for the text that is set aside. XML cannot hold this character, so no document has it. */
const STAND_IN = '\0';
const LONG = 4096;

/**
 * Sets aside the start of a text that spans many chunks. saxes appends some characters, such as line
 * breaks, one at a time, and each costs dozens of bytes until the string is read. Reading the whole text
 * after every chunk would be quadratic, so saxes is left with only a stand-in to append to.
 */
export class LongText {
  #start = '';

  /** Takes what saxes holds after a chunk, and returns what it should hold instead. */
  setAside(held: string): string {
    if (held.length < LONG) return held;
    this.#start = held.startsWith(STAND_IN) ? this.#start + held.slice(1) : held;
    return STAND_IN;
  }

  /** Completes a text that saxes has finished. */
  restore(text: string): string {
    if (this.#start === '' || !text.startsWith(STAND_IN)) return text;
    const whole = this.#start + text.slice(1);
    this.#start = '';
    return whole;
  }
}
