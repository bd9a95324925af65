export * from '@dictkit/converters/yaml';
