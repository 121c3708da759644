#!/usr/bin/env node
// The command line, run from source.
import './typescript.js';

await import('../src/node/cli.ts');
