import { types } from 'node:util';
import * as v8 from 'node:v8';
import { objectsIn } from '../values/parts.js';
import { Refusal } from '../values/refusal.js';
import { copyBytes, viewLike } from '../values/views.js';

/** The runtime's own encoding of values. Each `Buffer` or typed array comes back in memory of its own. */
interface Serializer {
  serialize(value: unknown): Buffer;
  deserialize(data: Buffer): unknown;
}

/** The documented hook that reads a `Buffer` or typed array. Node's types leave it out. */
interface ReadsViews {
  _readHostObject(this: v8.DefaultDeserializer): ArrayBufferView;
}

/** Node's own deserializer returns views into its input, which several calls may be decoding. */
class CopyingDeserializer extends v8.DefaultDeserializer {
  _readHostObject(): ArrayBufferView {
    const view = (v8.DefaultDeserializer.prototype as unknown as ReadsViews)._readHostObject.call(this);
    return viewLike(view, copyBytes(view));
  }
}

const onV8: Serializer = {
  serialize: (value) => v8.serialize(value),
  deserialize(data) {
    const deserializer = new CopyingDeserializer(data);
    deserializer.readHeader();
    return deserializer.readValue();
  },
};

/** Bun has an encoding of its own behind `node:v8`, and no `Deserializer`. */
const onBun: Serializer = {
  serialize(value) {
    const objects = [...objectsIn(value)];
    if (objects.some((object) => types.isNativeError(object))) throw new Refusal('or holds an error');
    return v8.serialize(objects.some(ArrayBuffer.isView) ? withOwnMemory(value) : value);
  },
  deserialize: (data) => v8.deserialize(data),
};

/** A copy whose views hold only their own bytes. Bun would store all the memory around them. */
function withOwnMemory(value: unknown): unknown {
  const copies = new Map<unknown, unknown>();
  const own = (part: unknown): unknown => {
    if (!ArrayBuffer.isView(part)) return part;
    if (!copies.has(part)) copies.set(part, viewLike(part, copyBytes(part)));
    return copies.get(part);
  };
  const copy: unknown = v8.deserialize(v8.serialize(value));
  for (const object of [...objectsIn(copy)]) {
    if (object instanceof Map || object instanceof Set) {
      const entries = [...object.entries()];
      object.clear();
      for (const [key, item] of entries) {
        if (object instanceof Map) object.set(own(key), own(item));
        else object.add(own(item));
      }
    } else if (!ArrayBuffer.isView(object)) {
      for (const [key, item] of Object.entries(object)) Reflect.set(object, key, own(item));
    }
  }
  return own(copy);
}

export const serializer = (): Serializer => (process.versions.bun ? onBun : onV8);
