#!/usr/bin/env node
require('../dist/cli/bundle').main(process.argv.slice(2));
