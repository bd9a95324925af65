const STANDARD = 'tag:yaml.org,2002:';

/** The standard tags that say which plain value a node is. Any other is kept. */
const KNOWN = /^!!(?:str|int|float|bool|null|timestamp|seq|map|merge)$/;

/** Keys such as `!=` and `!**` are no tags that anyone uses, but they are keys of rules and of file patterns. */
const LIKELY_TAG = /^!(?:!?[A-Za-z][\w:./+-]*|<[A-Za-z!][\w:./+,@#!-]*>)$/;

/** Dicts whose one key was written as a key, though it looks like a tag. */
export const untagged = /* @__PURE__ */ new WeakSet<object>();

/** A tag in a form that needs no `%TAG` directive. `prefixes` are those of the document's handles. */
export function standaloneTag(written: string, prefixes: ReadonlyMap<string, string>): string {
  const handle = /^![\w-]*!/.exec(written)?.[0] ?? '!';
  const prefix = prefixes.get(handle) ?? (handle === '!!' ? STANDARD : handle);
  const full = written.startsWith('!<') ? written.slice(2, -1) : prefix + written.slice(handle.length);
  if (full.startsWith(STANDARD)) return `!!${full.slice(STANDARD.length)}`;
  return full.startsWith('!') ? full : `!<${full}>`;
}

export function isKnownTag(tag: string): boolean {
  return KNOWN.test(tag);
}

/** Whether a dict that has only this key stands for a tagged value. */
export function isTagKey(key: string): boolean {
  return LIKELY_TAG.test(key) && !isKnownTag(key);
}
