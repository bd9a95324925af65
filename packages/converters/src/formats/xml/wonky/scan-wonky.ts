import { loadLibraries } from '#wonky-xml';
import { ConvertError } from '../../../core/convert-error.js';
import { limitError } from '../../../core/limits.js';
import { MemoryBudget } from '../../../core/memory-budget.js';
import { say, setting } from '../../../core/message.js';
import type { ReadContext } from '../../../core/read-context.js';
import type { XmlHandler } from '../read/handler.js';
import { normalizeAttribute } from '../read/references.js';
import { MarkupChecker, undisguise } from './markup-checker.js';
import { ReferenceDecoder } from './reference-decoder.js';

/** Text, CDATA, or an element, which has its children under its name. */
type TreeNode = { '#text'?: string; '#cdata'?: [TreeNode]; ':@'?: Record<string, string> };

/** These have fast-xml-parser give every node in order, with its text as it stands. */
const PARSER_OPTIONS = {
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  cdataPropName: '#cdata',
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
  maxNestedTags: Infinity,
  jPath: false,
};

/** The checked markup and its tree take this many times the memory of a strict reading. */
const MEMORY_FACTOR = 4;

/** Tells a handler of the elements of one or more documents that need not be well-formed. */
export function scanWonky(text: string, context: ReadContext, handler: XmlHandler): void {
  const { xml, lines, doctypes } = new MarkupChecker(text).check();
  const { XMLParser, decodeHtmlEntity } = loadLibraries();
  const decoder = new ReferenceDecoder(context, decodeHtmlEntity);
  const roots: TreeNode[] = new XMLParser(PARSER_OPTIONS).parse(xml);
  // Each level lists its remaining nodes last first. Those that are done can then be collected as garbage.
  const levels = [roots.reverse()];
  let count = 0;

  for (let level; (level = levels.at(-1));) {
    const node = level.pop();
    if (node === undefined) {
      levels.pop();
      if (levels.length > 0) handler.close();
    } else if (node['#text'] !== undefined) {
      handler.text(decoder.decode(node['#text'], 'text'));
    } else if (node['#cdata'] !== undefined) {
      handler.text(node['#cdata'][0]['#text']!);
    } else {
      const line = (decoder.position.line = lines[count++]!);
      if (levels.length > context.limits.maxDepth) throw limitError('maxDepth', context.limits, { line });
      if (level === roots) decoder.startDocument(doctypes.at(-roots.length - 1));
      const [tag, children] = Object.entries(node)[0] as [string, TreeNode[]];
      const attributes =
        node[':@'] &&
        Object.entries(node[':@']).flatMap(([key, value]) => [
          undisguise(key),
          decoder.decode(normalizeAttribute(value), 'attribute'),
        ]);
      const name = undisguise(tag);
      decoder.attributeRules?.check(name, attributes, line);
      handler.open(name, attributes, line);
      levels.push(children.reverse());
    }
  }
}

/** Whether `scanWonky` might get past an error of the strict reader. */
export function mayBeWonky(error: unknown): error is ConvertError {
  return error instanceof ConvertError && (error.code === 'BAD_XML' || error.code === 'EXTERNAL_ENTITY');
}

/** Scans a text in which the strict reader found `fault`, and warns of that. */
export function scanAfterFault(
  fault: ConvertError,
  text: string,
  context: ReadContext,
  handler: XmlHandler,
): void {
  if (!new MemoryBudget(context.limits.maxMemoryBytes).takeText(text, MEMORY_FACTOR)) {
    const reason = say`${fault.parts} To read the XML leniently may need more memory than ${setting('limits.maxMemoryBytes')} allows.`;
    throw new ConvertError('LIMIT', reason, fault);
  }
  try {
    scanWonky(text, context, handler);
  } catch (error) {
    // If this reading got no further, the strict reader has the more exact account.
    throw mayBeWonky(error) && error.code === fault.code && !isAfter(error, fault) ? fault : error;
  }
  const message = say`The XML is not well-formed, so it was read leniently. Its first fault is in column ${fault.column!}: ${fault.parts}`;
  context.warn('WONKY_XML', message, fault.line);
}

function isAfter({ line, column = 0 }: ConvertError, other: ConvertError): boolean {
  return line === other.line ? column > other.column! : line! > other.line!;
}
