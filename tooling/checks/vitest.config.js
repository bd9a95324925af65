import shared from '@dictkit/config/vitest';

// These tests are about the packages as built, so names do not lead to the sources here.
export default { test: { ...shared.test, typecheck: { enabled: false } } };
