/** Makes a function that gives out each name once: `base` if it is free, else `base_2`, `base_3` and so on. */
export function createFreeNames(reserved: Iterable<string>): (base: string) => string {
  const taken = new Set(reserved);
  // Counting on from the last number keeps many equal names linear.
  const lastNumbers = new Map<string, number>();
  return (base) => {
    let number = lastNumbers.get(base) ?? 1;
    let name = base;
    while (taken.has(name)) name = `${base}_${++number}`;
    lastNumbers.set(base, number);
    taken.add(name);
    return name;
  };
}
