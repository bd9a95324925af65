/** Longer paths are compared by their ends, which bounds the cost. */
const MAX_COMPARED = 100;

/** The fewest characters to add, drop or replace to turn one text into the other. */
function editDistance(a: string, b: string): number {
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const current = [i + 1];
    for (let j = 0; j < b.length; j++) {
      current.push(Math.min(previous[j + 1]! + 1, current[j]! + 1, previous[j]! + (a[i] === b[j] ? 0 : 1)));
    }
    previous = current;
  }
  return previous[b.length]!;
}

function simplified(path: string): string {
  return path.toLowerCase().replaceAll('[*]', '').slice(-MAX_COMPARED);
}

function lastKey(path: string): string {
  return path.slice(path.lastIndexOf('.') + 1);
}

/** A path that ends in the right key is near, however much of its start was forgotten. */
function distance(a: string, b: string): number {
  const whole = editDistance(a, b);
  return Math.min(whole, editDistance(lastKey(a), lastKey(b)) + 1 + whole / MAX_COMPARED);
}

/** The candidate that is most like `path`. Of equals, the first. */
export function nearestPath(path: string, candidates: readonly string[]): string | undefined {
  const wanted = simplified(path);
  const distances = candidates.map((candidate) => distance(wanted, simplified(candidate)));
  return candidates[distances.indexOf(distances.reduce((a, b) => Math.min(a, b), Infinity))];
}
