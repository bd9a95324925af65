import { parsePath } from 'dictkit';

const TEXT_KEY = /^#?text$/;

/**
 * Names a new field by the last key of its path, or by as many keys as make the name new.
 *
 * @example
 * fieldName('buyer.id', ['id']); // 'buyer_id'
 */
export function fieldName(path: string, taken: readonly string[]): string {
  const keys = parsePath(path).filter((step) => typeof step === 'string');
  // The text of an XML element is best known by the element's name.
  if (keys.length > 1 && TEXT_KEY.test(keys.at(-1)!)) keys.pop();
  let name = 'value';
  for (let length = 1; length <= keys.length; length++) {
    name = keys.slice(-length).join('_');
    if (!taken.includes(name)) return name;
  }
  let numbered = name;
  for (let number = 2; taken.includes(numbered); number++) numbered = `${name}_${number}`;
  return numbered;
}
