import { XMLParser, type X2jOptions } from 'fast-xml-parser';
import type { Attributes } from './attributes.js';
import type { Entities } from './entities.js';
import type { XmlHandler } from './handler.js';
import { normalizeAttribute } from './references.js';
import type { Survey } from './survey.js';

const TEXT = '#text';
const CDATA = '#cdata';
const ATTRIBUTES = ':@';
/** Keeps attributes such as `constructor` from being refused. */
const ATTRIBUTE_MARK = '@';

/** A node of the ordered tree: a piece of text, or a tag's name as the key of its children. */
type TreeNode = { [TEXT]?: string; [ATTRIBUTES]?: Record<string, string> } & Record<string, unknown>;

/** Turns off everything by which fast-xml-parser changes a value. */
const RAW_TREE: X2jOptions = {
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: ATTRIBUTE_MARK,
  textNodeName: TEXT,
  cdataPropName: CDATA,
  processEntities: false,
  trimValues: false,
  parseTagValue: false,
  maxNestedTags: Infinity,
  jPath: false,
};

/**
 * Builds the tree of a surveyed document, and tells a handler of its elements. It goes a section at a
 * time, because a tree that is dropped soon costs the garbage collector far less than a whole one.
 */
export function walkTree(text: string, { entities, lines, sections }: Survey, handler: XmlHandler): void {
  const parser = new XMLParser(RAW_TREE);
  let elementCount = 0;
  // The tree of a section starts with stand-ins for the elements that were open before it, and ends
  // with those that stay open. The handler must hear neither the former open nor the latter close.
  let standInsLeft = 0;
  let closesLeft = 0;

  function walk(nodes: TreeNode[]): void {
    for (const node of nodes) {
      const name = Object.keys(node)[0]!;
      if (name === TEXT) handler.text(entities.decodeAgain(node[TEXT]!, 'text'));
      else if (name === CDATA) handler.text((node[CDATA] as [TreeNode])[0][TEXT]!);
      else {
        if (standInsLeft-- <= 0) handler.open(name, attributesOf(node, entities), lines[elementCount++]!);
        walk(node[name] as TreeNode[]);
        if (closesLeft-- > 0) handler.close();
      }
    }
  }

  for (const { start, end, depth, closes } of sections) {
    standInsLeft = depth;
    closesLeft = closes;
    walk(parser.parse('<open>'.repeat(depth) + text.slice(start, end)));
  }
}

function attributesOf({ [ATTRIBUTES]: raw }: TreeNode, entities: Entities): Attributes | undefined {
  if (raw === undefined) return undefined;
  const attributes: string[] = [];
  for (const key of Object.keys(raw)) {
    attributes.push(
      key.slice(ATTRIBUTE_MARK.length),
      entities.decodeAgain(normalizeAttribute(raw[key]!), 'attribute'),
    );
  }
  return attributes;
}
