/** Turns results into bytes and back. Both directions throw a `DiskCacheError` when they cannot. */
export interface Codec {
  /** True for the user's converters. Bytes written by one kind of codec never reach the other. */
  readonly converted: boolean;
  encode(value: unknown): Buffer;
  /** The value shares no memory with `data`. */
  decode(data: Buffer): unknown;
}
