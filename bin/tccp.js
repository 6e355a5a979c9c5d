#!/usr/bin/env node
require('../dist/cli/launch').launch(process.argv.slice(2));
