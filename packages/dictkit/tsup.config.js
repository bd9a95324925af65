import { library } from '@dictkit/config/tsup';

export default library([
  'src/index.ts',
  'src/browser.ts',
  'src/dict-manip.ts',
  'src/structures.ts',
  'src/converters.ts',
  'src/yaml.ts',
  'src/toml.ts',
  'src/xlsx.ts',
  'src/disk-cache.ts',
  'src/redis.ts',
]);
