import { COLLECTION_STYLE, DUMP_SCHEMA, present, SCALAR_STYLE, type Node } from 'js-yaml';
import { resolveIndent } from '../../../core/check-options.js';
import { foldValue, type Folder, type Scalar } from '../../../core/fold-value.js';
import { explainOverflow } from '../../../core/limits.js';
import type { RecordWriter } from '../../../core/records.js';
import { DEFAULT_INDENT, type IndentSetting } from '../../shared-settings.js';
import { isTagKey, untagged } from '../tags.js';

type ValueNode = Exclude<Node, { kind: 'alias' }>;

const tagOf = (type: string): string => `tag:yaml.org,2002:${type}`;
const TEXT = tagOf('str');

/** A numeral as YAML 1.1 needs it to be a float: with a point, and with a sign in its exponent. */
function floatText(numeral: string): string {
  return numeral.replace(/^(-?\d+)(?=e)/i, '$1.0').replace(/e(?=\d)/i, 'e+');
}

function typeAndText(value: Scalar): [type: string, text: string] {
  if (typeof value === 'string') return ['str', value];
  if (value === null) return ['null', 'null'];
  if (typeof value === 'boolean') return ['bool', String(value)];
  if (Number.isNaN(value)) return ['float', '.nan'];
  if (value === Infinity || value === -Infinity) return ['float', value > 0 ? '.inf' : '-.inf'];
  const text = Object.is(value, -0) ? '-0.0' : String(value);
  if (!/^-?\d+$/.test(text)) return ['float', floatText(text)];
  // As an integer, a `number` of this size would claim digits that it does not have.
  return typeof value === 'number' && !Number.isSafeInteger(value) ? ['float', `${text}.0`] : ['int', text];
}

function scalarNode(value: Scalar): ValueNode {
  const [type, text] = typeAndText(value);
  return { kind: 'scalar', tag: tagOf(type), tagged: false, style: SCALAR_STYLE.PLAIN, value: text };
}

/** Whether a node reads back as itself under a tag, where every scalar is text. */
function takesTag(node: ValueNode): boolean {
  return !node.tagged && (node.kind !== 'scalar' || node.tag === TEXT);
}

function folderFor(style: (typeof COLLECTION_STYLE)[keyof typeof COLLECTION_STYLE]): Folder<ValueNode> {
  return {
    title: 'YAML',
    scalar: scalarNode,
    list: (items) => ({ kind: 'sequence', tag: tagOf('seq'), tagged: false, style, items }),
    dict(entries, source) {
      const [only] = entries.length === 1 ? entries : [];
      if (only && isTagKey(only[0]) && takesTag(only[1]) && !untagged.has(source)) {
        const node = { ...only[1], tag: only[0], tagged: true };
        // Without quotes, an empty text would look like a tag whose value is missing.
        return node.kind === 'scalar' && node.value === ''
          ? { ...node, style: SCALAR_STYLE.SINGLE_QUOTED }
          : node;
      }
      const items = entries.map(([key, value]) => ({ key: scalarNode(key), value }));
      return { kind: 'mapping', tag: tagOf('map'), tagged: false, style, items };
    },
  };
}

export interface YamlWriter extends RecordWriter {
  document(value: unknown): string;
}

/** Makes a writer of one document, or of the items of a list in turn. */
export function createYamlWriter(settings: IndentSetting): YamlWriter {
  const indent = resolveIndent(settings.indent ?? DEFAULT_INDENT).length;
  const isFlow = indent === 0;
  const folder = folderFor(isFlow ? COLLECTION_STYLE.FLOW : COLLECTION_STYLE.BLOCK);
  // Between brackets, YAML 1.1 allows less without quotes than 1.2 does.
  const layout = isFlow
    ? { forceQuotes: true, quoteFlowKeys: true, quoteStyle: 'double' as const }
    : { indent };
  const options = { schema: DUMP_SCHEMA, lineWidth: -1, ...layout };
  function textOf(contents: ValueNode): string {
    try {
      // The mark that js-yaml puts after a text that ends in blank lines would end a list of rows early.
      return present([{ contents, directives: [] }], options).replace(/(?<=\n)\.\.\.\n$/, '');
    } catch (error) {
      // Its patterns need stack for each character of a text.
      throw explainOverflow(
        error,
        'A text of millions of characters is too long for YAML. Write JSON instead.',
      );
    }
  }
  let count = 0;
  return {
    document: (value) => textOf(foldValue(value, folder)!),
    write(record) {
      const text = textOf(folder.list([foldValue(record, folder, [count++])!]));
      return isFlow ? (count === 1 ? '[' : ', ') + text.slice(1, -2) : text;
    },
    end: () => (count === 0 ? '[]\n' : isFlow ? ']\n' : ''),
  };
}
