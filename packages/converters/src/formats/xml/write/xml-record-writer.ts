import { isDict } from '@dictkit/dict-manip';
import { resolveNames } from '../../../core/check-options.js';
import { keysInOrder } from '../../../core/key-order.js';
import type { RecordWriter } from '../../../core/records.js';
import { joinPieces } from '../../../core/text-pieces.js';
import type { Warn } from '../../../core/warnings.js';
import type { XmlRecordsWriteOptions } from '../options.js';
import { Serializer } from './serializer.js';
import { resolveWriting } from './write-settings.js';

/** Makes a writer that gives each record an `item` element, inside one `root` element. */
export function createXmlWriter(options: XmlRecordsWriteOptions, warn: Warn): RecordWriter {
  const settings = resolveWriting(options);
  const serializer = new Serializer(settings, warn);
  const { root = 'rows', item = 'row' } = options;
  const columns = new Set(resolveNames('columns', options.columns));
  const lineBreak = settings.indent === '' ? '' : '\n';
  const margin = lineBreak + settings.indent;
  let count = 0;

  // Columns that a record lacks are listed too, so that a renamed key has one name in every record.
  const keysOf = (record: unknown): string[] | undefined =>
    columns.size > 0 && isDict(record)
      ? [...columns, ...keysInOrder(record).filter((key) => !columns.has(key))]
      : undefined;

  return {
    write(record) {
      const pieces = serializer.pieces(
        item,
        record,
        { parent: undefined, key: count },
        margin,
        keysOf(record),
      );
      return (count++ === 0 ? `${settings.prolog}<${root}>` : '') + margin + joinPieces(pieces);
    },
    end() {
      return count === 0 ? `${settings.prolog}<${root} />` : `${lineBreak}</${root}>`;
    },
  };
}
