export * from '@dictkit/converters';
