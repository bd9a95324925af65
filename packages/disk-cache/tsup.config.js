import { library } from '@dictkit/config/tsup';

export default library(['src/index.ts', 'src/redis.ts']);
