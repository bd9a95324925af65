export * from '@dictkit/disk-cache/redis';
