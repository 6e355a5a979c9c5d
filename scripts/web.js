// Builds the playground: static files in dist/web, which refer to each other by relative names.
const { copyFileSync, rmSync } = require('node:fs');
const { join } = require('node:path');
const { buildSync } = require('esbuild');
const { examplesIn } = require('./examples');
const { writeNotices } = require('./notices');

const ROOT = join(__dirname, '..');
const OUT = join(ROOT, 'dist/web');

function buildPlayground() {
  rmSync(OUT, { recursive: true, force: true });
  const common = {
    absWorkingDir: ROOT,
    outdir: OUT,
    bundle: true,
    minify: true,
    target: 'es2022',
    metafile: true,
    logLevel: 'warning',
  };
  const page = buildSync({
    ...common,
    entryPoints: { page: 'lib/web/page/main.ts', style: 'lib/web/style/index.css' },
    define: { EXAMPLES: JSON.stringify(examplesIn(join(ROOT, 'programs'))) },
    loader: { '.woff2': 'file' },
    assetNames: '[name]',
  });
  // Splitting keeps Graphviz in a file of its own, which is fetched for the first drawing.
  const worker = buildSync({
    ...common,
    entryPoints: { worker: 'lib/web/worker/main.ts' },
    format: 'esm',
    splitting: true,
  });
  for (const name of ['index.html', 'icon.svg']) {
    copyFileSync(join(ROOT, 'lib/web', name), join(OUT, name));
  }
  const inputs = { ...page.metafile.inputs, ...worker.metafile.inputs };
  writeNotices({ inputs }, join(OUT, 'NOTICES.txt'));
}

buildPlayground();
