import type { LineForm } from '../../../core/row-copy.js';

/** The form of a dict of texts, with `before` and `after` around it. With an `indent`, it is an item of a list. */
export function lineFormOf(keys: readonly string[], before: string, after: string, indent = ''): LineForm {
  const [opening, colon, closing] =
    indent === '' ? ['', ':', ''] : [`\n${indent}${indent}`, ': ', `\n${indent}`];
  const joints = keys.map(
    (key, at) => `${at === 0 ? `${before}{` : '",'}${opening}${JSON.stringify(key)}${colon}"`,
  );
  return {
    joints: [...joints, `"${closing}}${after}`],
    plainCell: (stops) => String.raw`[^"\\\0-\x1f${stops}]+`,
    notFirst: [],
  };
}
