import { library } from '@dictkit/config/tsup';

export default library(['src/index.ts', 'src/bin.ts']);
