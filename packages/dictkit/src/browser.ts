// What a bundler gets for a browser: everything but the cache, which needs Node.
export * from '@dictkit/dict-manip';
export * from '@dictkit/structures';
export * from '@dictkit/converters';
