import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'vite';

const OUT = 'dist/harness/workbench/static';
/** Named like tsc's own record, which the package leaves out. */
const STAMP = 'dist/workbench.tsbuildinfo';
const INPUTS = [
  'model',
  'test-roms',
  'harness/assembler',
  'harness/consoles',
  'harness/core',
  'harness/debugger',
  'harness/files',
  'harness/workbench',
];

/** Bundles the workbench, unless nothing that goes into it has changed. */
export async function buildWorkbench() {
  const stamp = hashInputs();
  if (existsSync(join(OUT, 'index.html')) && existsSync(STAMP) && readFileSync(STAMP, 'utf8') === stamp)
    return;
  await build({
    configFile: false,
    logLevel: 'warn',
    root: 'harness/workbench/browser',
    // Relative addresses let the files be served from any sub-path.
    base: './',
    worker: { format: 'es' },
    build: {
      outDir: resolve(OUT),
      emptyOutDir: true,
      target: 'es2022',
      modulePreload: false,
      license: { fileName: 'licenses.txt' },
    },
  });
  writeFileSync(STAMP, stamp);
}

function hashInputs() {
  const hash = createHash('sha256');
  const paths = INPUTS.flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
  );
  for (const path of [...paths.sort(), 'package.json', 'scripts/build-workbench.js']) {
    if (statSync(path).isFile()) hash.update(path).update(readFileSync(path));
  }
  return hash.digest('hex');
}
