export * from '@dictkit/dict-manip';
