export * from '@dictkit/structures';
