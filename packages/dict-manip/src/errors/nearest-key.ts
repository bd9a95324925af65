/** Whether so many letters added, dropped, changed or swapped are enough to turn one word into the other. */
function isWithin(typos: number, a: string, b: string): boolean {
  if (a === b || typos === 0) return a === b;
  let same = 0;
  while (a[same] === b[same]) same++;
  const after = (inA: number, inB: number): boolean =>
    isWithin(typos - 1, a.slice(same + inA), b.slice(same + inB));
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same];
  return after(1, 0) || after(0, 1) || (isSwap ? after(2, 2) : after(1, 1));
}

/** The end of a message that names the key nearest to a wrong one, or `''` if none is near. */
export function didYouMean(wrong: unknown, keys: readonly unknown[]): string {
  if (typeof wrong !== 'string') return '';
  for (let most = 0; most <= Math.min(2, wrong.length / 3); most++) {
    const nearest = keys.find(
      (key) => typeof key === 'string' && isWithin(most, wrong.toLowerCase(), key.toLowerCase()),
    );
    if (nearest !== undefined) return `. Did you mean ${JSON.stringify(nearest)}?`;
  }
  return '';
}
