#!/usr/bin/env node
import { createRequire } from 'node:module';

// The command is built as CommonJS, which Node loads in a fraction of the time that it takes for ES modules.
createRequire(import.meta.url)('./main.cjs');
