export { jsonToToml } from './formats/toml/json-to-toml.js';
export type { TomlReadOptions, TomlWriteOptions } from './formats/toml/options.js';
export { tomlToJson } from './formats/toml/toml-to-json.js';
