export { flagName, flagsFor } from './flags-for.js';
export { shellWord } from './shell-word.js';
