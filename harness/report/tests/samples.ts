import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { encodePng } from '../../files/png.js';
import type { Results, Run, Status, TestResult, VectorLevel } from '../index.js';
import type { Rule } from '../../../specs/rules/index.js';

/** Means something in HTML, XML, Markdown, a spreadsheet and a terminal. */
export const UNRULY =
  '=1+1 </script><img src=x onerror="document.title=1"> & | *a* [b](c) ]]> \u001b[2J\u0000\nnext';

export function resultsOf(...runs: Run[]): Results {
  return { formatVersion: 1, runs };
}

export function runOf(
  emulator: string,
  suite: string,
  statuses: Record<string, Status>,
  more: Partial<Run> = {},
): Run {
  return {
    emulator,
    suite,
    tests: Object.entries(statuses).map(([id, status]) => ({ id, status })),
    ...more,
  };
}

export function vectorFile(opcode: number, passed: number, level: VectorLevel = 'bus'): TestResult {
  const status = passed === 10 ? 'pass' : 'fail';
  return { id: opcode.toString(16), status, vectors: { total: 10, passed, level, opcode } };
}

export function blankPng(width: number, height: number, shade: number): string {
  const pixels = Buffer.alloc(width * height * 4, Uint8Array.of(shade, shade, shade, 255));
  return encodePng({ width, height, pixels }).toString('base64');
}

export function ruleOf(id: string, ...evidence: string[]): Rule {
  const sources = [{ title: 'Manual', url: 'https://example.org/manual' }];
  return {
    id,
    title: `Title of ${id}`,
    statement: `Statement of \`${id}\`.`,
    models: ['dmg'],
    sources,
    evidence,
  };
}

/** Results with `UNRULY` in every field that an emulator or a manifest supplies. */
export function unrulyResults(): Results {
  const text = UNRULY;
  const test: TestResult = {
    ...{ id: text, family: text, subsystem: text, model: text, reason: text, message: text, stderr: text },
    status: 'fail',
    vectors: {
      total: 2,
      passed: 1,
      level: 'bus',
      opcode: 0,
      mnemonic: text,
      failures: [{ name: text, message: text }],
    },
  };
  const run = {
    emulator: text,
    emulatorName: text,
    emulatorVersion: text,
    suite: text,
    suiteCommit: text,
    tests: [test],
  };
  const published = { source: text, date: '2026-03-21', url: 'javascript:void 0' };
  return {
    ...resultsOf(run, runOf('other', text, { [text]: 'pass' }), {
      ...run,
      emulator: 'published:x',
      published,
    }),
    toolVersion: text,
    command: `${text}\n\`\`\`\n# heading`,
    diagnoses: [{ emulator: text, text, rules: [text] }],
  };
}

export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'mcycle report, '));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}
