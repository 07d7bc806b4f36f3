import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { readJson } from '../files/read.js';
import { prepareFolder, writeAtomically } from '../files/write.js';
import { InputError } from '../core/input-error.js';
import { readManifest } from '../suites/manifest.js';
import { isVectorTest, type Test } from '../suites/suite.js';
import type { Reproduction } from './level.js';

/** It also marks a manifest as one that may be added to. */
const DESCRIPTION = "Findings of mcycle fuzz. The expected values are the reference model's.";

interface Manifest {
  readonly tests: { readonly id: string }[];
}

/** Where findings are saved. Its manifest grows from run to run, and so becomes a regression suite. */
export class FindingsFolder {
  readonly manifestPath: string;

  /** Fails at once if the folder cannot be used. */
  constructor(private readonly path: string) {
    prepareFolder(path);
    this.manifestPath = join(path, 'manifest.json');
    this.readManifest();
  }

  /** Returns the paths of the test's own files. */
  save({ files, test }: Reproduction): string[] {
    for (const [name, contents] of Object.entries(files)) writeAtomically(join(this.path, name), contents);
    const manifest = this.readManifest();
    if (!manifest.tests.some(({ id }) => id === test.id)) {
      manifest.tests.push(listed(test));
      writeAtomically(this.manifestPath, `${JSON.stringify(manifest, null, 2)}\n`);
    }
    return Object.keys(files).flatMap((name) => (name.includes(test.id) ? join(this.path, name) : []));
  }

  private readManifest(): Manifest {
    if (!existsSync(this.manifestPath)) {
      const name = basename(resolve(this.path)) || 'fuzz';
      return Object.assign(
        { formatVersion: 1, name, description: DESCRIPTION, generated: true },
        { tests: [] },
      );
    }
    if (readManifest(this.manifestPath).description !== DESCRIPTION) {
      throw new InputError(
        `${this.manifestPath}: belongs to another suite; choose another folder with --out`,
      );
    }
    return readJson(this.manifestPath, 'manifest') as Manifest;
  }
}

function listed(test: Test): { id: string } & Record<string, unknown> {
  if (isVectorTest(test)) return { id: test.id, vectors: test.vectors.path };
  const { id, rom, model, seconds, signals } = test;
  const [expect, ...fallback] = signals.map((signal) =>
    signal.kind === 'screenshot' ? { ...signal, images: signal.images.map(({ path }) => path) } : signal,
  );
  return { id, rom: rom.path, model, seconds, expect, fallback };
}
