export { default } from '@dictkit/config/vitest';
