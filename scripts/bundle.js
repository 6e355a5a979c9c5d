// Bundles the command into one file, since finding and reading some 250 modules would take most
// of the time of a short run.
const { join } = require('node:path');
const { buildSync } = require('esbuild');
const { writeNotices } = require('./notices');

const ROOT = join(__dirname, '..');

function bundleCommand() {
  const { metafile } = buildSync({
    absWorkingDir: ROOT,
    entryPoints: ['lib/cli/main.ts'],
    outfile: 'dist/cli/bundle.js',
    bundle: true,
    platform: 'node',
    target: 'node20',
    // Few commands need these.
    external: ['@viz-js/viz', 'cli-progress'],
    metafile: true,
    logLevel: 'warning',
  });
  writeNotices(metafile, join(ROOT, 'dist/cli/NOTICES.txt'));
}

module.exports = { bundleCommand };

if (require.main === module) bundleCommand();
