import { say, setting } from '../../core/message.js';
import { quote } from '../../core/quote.js';
import type { Note } from '../../core/warnings.js';
import type { PathNode } from './path-node.js';

const DECLARATION = /^@?xmlns(?::(.+))?$/;

const PREFIXED = /^@?([^:]+):(.+)/;

/** Offers `stripNamespaces` where the names of a document use two prefixes for one namespace. No prefix counts as one. */
export function noteTwinPrefixes(root: PathNode, note: Note): void {
  const declared = new Map<unknown, Set<string>>();
  const used = new Set<string>();
  const nodes = [root];
  for (const node of nodes) {
    for (const child of node.below) {
      const { key, example } = child;
      const [isDeclaration, prefix = ''] = DECLARATION.exec(key) ?? [];
      if (isDeclaration) declared.set(example, (declared.get(example) ?? new Set<string>()).add(prefix));
      const [, ownPrefix, name] = isDeclaration ? [] : (PREFIXED.exec(key) ?? []);
      if (ownPrefix !== undefined) used.add(ownPrefix);
      // A name without a prefix may be an attribute, which is in no namespace. It counts only beside its twin.
      if (name !== undefined && node.children!.has(name)) used.add('');
      nodes.push(child);
    }
  }
  for (const [namespace, prefixes] of declared) {
    const [first, second] = [...prefixes].filter((prefix) => used.has(prefix)).sort();
    if (second === undefined || typeof namespace !== 'string') continue;
    const both =
      first === ''
        ? `Names with the prefix ${quote(second)} and without one`
        : `The prefixes ${quote(first!)} and ${quote(second)}`;
    note(
      'TWIN_PREFIXES',
      say`${both} stand for one namespace, so a field may have two columns. Try ${setting('stripNamespaces', true)}.`,
    );
    return;
  }
}
