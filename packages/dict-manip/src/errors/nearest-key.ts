/** How many letters are added, dropped, changed or swapped between two words. It stops counting past `most`. */
function typosBetween(a: string, b: string, most: number): number {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  if (same === a.length || same === b.length) return Math.abs(a.length - b.length);
  if (most === 0) return 1;
  const after = (inA: number, inB: number): number =>
    typosBetween(a.slice(same + inA), b.slice(same + inB), most - 1);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same];
  return 1 + Math.min(after(1, 0), after(0, 1), isSwap ? after(2, 2) : after(1, 1));
}

/** The end of a message that names the key nearest to a wrong one, or `''` if none is near. */
export function didYouMean(wrong: unknown, keys: readonly unknown[]): string {
  if (typeof wrong !== 'string') return '';
  for (let most = 0; most <= Math.min(2, wrong.length / 3); most++) {
    const nearest = keys.find(
      (key) => typeof key === 'string' && typosBetween(wrong.toLowerCase(), key.toLowerCase(), most) <= most,
    );
    if (nearest !== undefined) return `. Did you mean ${JSON.stringify(nearest)}?`;
  }
  return '';
}
