export { flagName, flagsFor, spell } from './flags-for.js';
export { shellWord } from './shell-word.js';
