import { XMLParser, type X2jOptions } from 'fast-xml-parser';
import type { Attributes, XmlHandler } from './handler.js';
import { normalizeAttribute } from './references.js';
import type { Survey } from './survey.js';

const TEXT = '#text';
const CDATA = '#cdata';
const ATTRIBUTES = ':@';
/** Keeps attributes such as `constructor` from being refused. */
const ATTRIBUTE_MARK = '@';

/** A node of the ordered tree: a piece of text, or a tag's name as the key of its children. */
type TreeNode = { [TEXT]?: string; [ATTRIBUTES]?: Record<string, string> } & Record<string, unknown>;

const keepAsItIs = (): undefined => undefined;

/** Turns off everything by which fast-xml-parser changes a value. */
const RAW_TREE: X2jOptions = {
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: ATTRIBUTE_MARK,
  textNodeName: TEXT,
  cdataPropName: CDATA,
  processEntities: false,
  trimValues: false,
  tagValueProcessor: keepAsItIs,
  attributeValueProcessor: keepAsItIs,
  maxNestedTags: Infinity,
  jPath: false,
};

/** Builds the tree of a surveyed document's root element, and tells a handler of its elements. */
export function walkTree(root: string, { entities, lines }: Survey, handler: XmlHandler): void {
  let elementCount = 0;

  function decodeAttributes(raw: Record<string, string>): Attributes {
    const attributes: string[] = [];
    for (const key of Object.keys(raw)) {
      attributes.push(
        key.slice(ATTRIBUTE_MARK.length),
        entities.decodeAgain(normalizeAttribute(raw[key]!), 'attribute'),
      );
    }
    return attributes;
  }

  function walk(nodes: TreeNode[]): void {
    for (const node of nodes) {
      const name = firstKey(node);
      if (name === TEXT) handler.text(entities.decodeAgain(node[TEXT]!, 'text'));
      else if (name === CDATA) handler.text((node[CDATA] as [TreeNode])[0][TEXT]!);
      else {
        const attributes = node[ATTRIBUTES];
        handler.open(name, attributes && decodeAttributes(attributes), lines[elementCount++]!);
        walk(node[name] as TreeNode[]);
        handler.close();
      }
    }
  }

  walk(new XMLParser(RAW_TREE).parse(root));
}

function firstKey(node: TreeNode): string {
  return Object.keys(node)[0]!;
}
