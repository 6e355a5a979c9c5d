// Preloaded into a process, so that it says how much memory it took at most, in kilobytes.
const { writeSync } = require('node:fs');

process.on('exit', () => writeSync(2, `peak ${process.resourceUsage().maxRSS}\n`));
