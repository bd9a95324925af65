export { jsonToYaml } from './formats/yaml/json-to-yaml.js';
export type { YamlReadOptions, YamlWriteOptions } from './formats/yaml/options.js';
export { yamlToJson } from './formats/yaml/yaml-to-json.js';
