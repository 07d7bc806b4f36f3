import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { build } from 'vite';
import { buildWorkbench } from './build-workbench.js';
import { precompute } from './precompute.js';

const { bin } = JSON.parse(readFileSync('package.json', 'utf8'));

// Node spends longer opening small files than running them, so the installed command is a few large ones.
const cli = resolve('dist/harness/cli');
rmSync(join(cli, 'chunks'), { recursive: true, force: true });
await build({
  configFile: false,
  logLevel: 'warn',
  build: {
    ssr: join(cli, 'main.js'),
    outDir: cli,
    emptyOutDir: false,
    target: 'node20',
    rollupOptions: {
      output: { entryFileNames: basename(bin.mcycle), chunkFileNames: 'chunks/[name]-[hash].js' },
    },
  },
});
chmodSync(bin.mcycle, 0o755);

// Projects that use `isolatedModules` cannot import a const enum, so the declarations offer plain ones.
for (const name of readdirSync('dist', { recursive: true }).filter((file) => file.endsWith('.d.ts'))) {
  const file = join('dist', name);
  const text = readFileSync(file, 'utf8');
  if (text.includes('declare const enum'))
    writeFileSync(file, text.replaceAll('declare const enum', 'declare enum'));
}

// The library's declarations name Node's types, which a project's own `types` setting may leave out.
const declarations = 'dist/harness/index.d.ts';
const nodeTypes = '/// <reference types="node" />\n';
writeFileSync(declarations, nodeTypes + readFileSync(declarations, 'utf8').replace(nodeTypes, ''));

// The report inlines its script and its styles, so each becomes one small file.
await build({
  configFile: false,
  logLevel: 'warn',
  build: {
    outDir: 'dist/harness/report/browser',
    emptyOutDir: false,
    target: 'es2022',
    rollupOptions: {
      input: { page: 'harness/report/browser/page.ts', styles: 'harness/report/browser/page.css' },
      output: { entryFileNames: '[name].js', assetFileNames: 'page[extname]' },
    },
    modulePreload: false,
  },
});

// The reference pages share one classic script, which also runs from a file, and one style sheet.
for (const input of ['page.ts', 'page.css']) {
  await build({
    configFile: false,
    logLevel: 'warn',
    build: {
      outDir: 'dist/harness/reference/browser',
      emptyOutDir: false,
      target: 'es2022',
      rollupOptions: {
        input: `harness/reference/browser/${input}`,
        output: {
          format: input === 'page.ts' ? 'iife' : 'es',
          entryFileNames: 'page.js',
          assetFileNames: 'page[extname]',
        },
      },
      modulePreload: false,
    },
  });
}

await buildWorkbench();
await precompute();
