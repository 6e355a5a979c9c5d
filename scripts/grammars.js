// Compiles the nearley grammars into lib/syntax/generated.
const { mkdirSync } = require('node:fs');
const { join } = require('node:path');

mkdirSync(join(__dirname, '../lib/syntax/generated'), { recursive: true });
