export * from '@dictkit/converters/xlsx';
