export * from '@dictkit/dict-manip';
export * from '@dictkit/structures';
export * from '@dictkit/converters';
export * from '@dictkit/disk-cache';
