export * from '@dictkit/disk-cache';
