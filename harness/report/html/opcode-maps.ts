import { hex, highByte, lowByte } from '../../../model/bits.js';
import { markup, type Markup } from '../markup.js';
import type { Run, TestResult } from '../../core/results.js';
import type { Entrant } from '../standings.js';
import { groupBy } from '../../core/words.js';
import { describeVectors, failures, isFailure, tally } from '../tally.js';
import { counted, formatCount } from '../../core/text.js';
import { testAddress } from './links.js';
import { mark, MARKS } from './marks.js';

const NIBBLES = Array.from({ length: 16 }, (_, nibble) => nibble);

/** A 16×16 map for each table of opcodes that a run checked. Runs with failures start open, or else the first. */
export function opcodeSection(entrants: Entrant[]): Markup | undefined {
  const runs = entrants.flatMap(({ label, runs }) =>
    runs
      .filter(({ tests }) =>
        tests.some((test) => test.status !== 'skip' && test.vectors?.opcode !== undefined),
      )
      .map((run) => ({ label, run, score: tally(run.tests.filter((test) => test.vectors)) })),
  );
  if (runs.length === 0) return undefined;
  const allPass = runs.every(({ score }) => failures(score) === 0);
  const panels = runs.map(({ label, run, score }, index) => {
    const failed = failures(score);
    return markup`<details ${(allPass ? index === 0 : failed > 0) && 'open'}>
      <summary>${mark(failed > 0 ? 'fail' : 'pass')} <b>${label}</b> on ${run.suite}
        <small>${score.vectors && describeVectors(score.vectors)}${failed > 0 && ` · ${counted(failed, 'file')} failed`}${run.unscored && ' · not scored'}</small>
      </summary>
      <div class="opcode-maps">${maps(run)}</div></details>`;
  });
  return markup`<p class="lede">High digit down, low digit across. Select a failing opcode to see why. A blank one has no vectors.</p>
    <div class="card panels">${panels}</div>`;
}

function maps({ suite, tests }: Run): Markup[] {
  const byOpcode = groupBy(tests, (test) => String(test.vectors?.opcode));
  const opcodes = tests.flatMap((test) => test.vectors?.opcode ?? []);
  const prefixes = [...new Set(opcodes.map(highByte))].sort((a, b) => a - b);
  return prefixes.map((prefix) => {
    const rows = NIBBLES.map((row) => {
      const cells = NIBBLES.map((column) => (prefix << 8) | (row << 4) | column).map((opcode) =>
        opcodeCell(suite, opcode, byOpcode.get(String(opcode))),
      );
      return markup`<tr><th scope="row">${hex(row, 1)}</th>${cells}</tr>`;
    });
    const caption = prefix > 0 ? `Prefix ${hex(prefix)}` : prefixes.length > 1 ? 'No prefix' : 'Opcodes';
    return markup`<table class="opcode-map"><caption>${caption}</caption>
      <tr><th></th>${NIBBLES.map((column) => markup`<th scope="col">${hex(column, 1)}</th>`)}</tr>${rows}</table>`;
  });
}

function opcodeCell(suite: string, opcode: number, tests: TestResult[] | undefined): Markup {
  if (!tests) return markup`<td></td>`;
  const { vectors } = tally(tests);
  const name = [hex(opcode), tests[0].vectors?.mnemonic].filter(Boolean).join(' ');
  const title = `${name}: ${vectors ? `${formatCount(vectors.passed)} of ${formatCount(vectors.total)} passed` : 'skipped'}`;
  const failure = tests.find((test) => isFailure(test.status));
  if (failure)
    return markup`<td class="fail"><a href="${testAddress(suite, failure.id)}" title="${title}">${hex(lowByte(opcode))}</a></td>`;
  const status = vectors ? 'pass' : 'skip';
  return markup`<td class="${status}" title="${title}">${MARKS[status].symbol}</td>`;
}
