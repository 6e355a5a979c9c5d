// Bundles the command into one file, since finding and reading some 300 modules would take most
// of the time of a short run. See lib/cli/launch.ts.
const { execFileSync } = require('node:child_process');
const { rmSync } = require('node:fs');
const { join } = require('node:path');
const { buildSync } = require('esbuild');
const { writeNotices } = require('./notices');

const ROOT = join(__dirname, '..');
const OUT = join(ROOT, 'dist/cli');
const FOR_NODE = {
  absWorkingDir: ROOT,
  outdir: OUT,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
};

/** The compiled code that is kept is that which a typical run needs. */
const WARM_UP = `
  const { CACHE, launch } = require('./launch');
  launch(['run', 'microwave', '--instants', '3']).then((script) =>
    require('node:fs').writeFileSync(CACHE, script.createCachedData()));`;

rmSync(join(OUT, 'bundle.cache'), { force: true });
buildSync({ ...FOR_NODE, entryPoints: ['lib/cli/launch.ts', 'lib/cli/esm.ts'] });
// A module of ours that is loaded by import() makes esbuild wrap all that it needs in lazy
// initialisers, which slows every instant by a tenth. So only outside modules are loaded that way.
const { metafile } = buildSync({
  ...FOR_NODE,
  entryPoints: { bundle: 'lib/cli/main.ts' },
  bundle: true,
  external: ['./esm.js', '@viz-js/viz', 'cli-progress'],
  supported: { 'dynamic-import': false },
  metafile: true,
  // Names stay, for the stack that TCCP_DEBUG shows.
  minifyWhitespace: true,
  lineLimit: 200,
  legalComments: 'none',
  banner: { js: '(function (module, require, __dirname) {' },
  footer: { js: '})' },
});
writeNotices(metafile, join(OUT, 'NOTICES.txt'));
execFileSync(process.execPath, ['-e', WARM_UP], { cwd: OUT });
