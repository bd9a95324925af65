import { convertSource, type ConvertSettings, type ConvertWarning, type DataSource } from '../src/index.js';

export async function all<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const list: Item[] = [];
  for await (const item of items) list.push(item);
  return list;
}

/** A source with a file's name, cut into chunks of `size` bytes. `opened` lists the `again` of each pass. */
export function file(name: string | undefined, content: string | Uint8Array, size = 65_536) {
  const bytes = Buffer.from(content);
  const opened: boolean[] = [];
  return {
    name,
    opened,
    *open({ again }: { again: boolean }) {
      opened.push(again);
      for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
    },
  };
}

/** Everything that a conversion gives. */
export async function converted(source: DataSource, settings: ConvertSettings = {}) {
  const warnings: ConvertWarning[] = [];
  const detections: unknown[] = [];
  const pieces = convertSource(source, {
    ...settings,
    onWarning: (warning) => warnings.push(warning),
    onDetect: (detected) => detections.push(detected),
  });
  return { text: (await all(pieces)).join(''), warnings, detections };
}
