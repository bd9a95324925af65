import { library } from '@dictkit/config/tsup';

export default { ...library(['src/bin.ts']), format: ['esm'], dts: false };
