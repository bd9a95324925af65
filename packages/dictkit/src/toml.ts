export * from '@dictkit/converters/toml';
