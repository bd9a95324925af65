/** An element's attributes in one flat list, which is the cheapest to build: name, value, name, value. */
export type Attributes = readonly string[];

/** Up to this many entries, comparing every pair of names is quicker than a Set. */
const SHORT_LIST = 32;

export function findRepeatedName(attributes: Attributes): string | undefined {
  const seen = attributes.length > SHORT_LIST ? new Set<string>() : undefined;
  for (let i = 0; i < attributes.length; i += 2) {
    const name = attributes[i]!;
    if (seen === undefined) {
      for (let earlier = 0; earlier < i; earlier += 2) if (attributes[earlier] === name) return name;
    } else if (seen.has(name)) return name;
    else seen.add(name);
  }
  return undefined;
}
