import type { FormatReader } from '../../../core/format.js';
import type { ReadOptions } from '../../../core/options.js';
import { readDocuments } from './read-documents.js';

export const yamlReader: FormatReader<Pick<ReadOptions, 'encoding'>> = {
  memoryFactor: 6,
  document(input, { settings: { encoding }, isRoundTrip }, context) {
    // Templates leave empty documents behind, and those are no rows.
    const documents = readDocuments(input, { encoding, isRoundTrip }, context).filter(
      (it) => it !== undefined,
    );
    if (documents.length <= 1) return documents[0] ?? null;
    if (isRoundTrip) {
      context.warn(
        'DOCUMENTS_JOINED',
        `The input has ${documents.length} documents, but the output is one, which lists them.`,
      );
    }
    return documents;
  },
};
