import { rmSync } from 'node:fs';
import { command } from '@dictkit/config/tsup';

rmSync(new URL('dist', import.meta.url), { recursive: true, force: true });

export default command('.');
