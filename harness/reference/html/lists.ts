import { RULES, type Rule } from '../../../specs/rules/index.js';
import { mark } from '../../report/html/marks.js';
import { markup, webLink, type Markup } from '../../report/markup.js';
import type { Status } from '../../core/results.js';
import { ruleAddress } from '../addresses.js';
import type { RomEntry } from '../reference.js';
import type { TestRecord } from '../rules/evidence.js';
import { describeResult } from '../wording.js';

const OPEN_TESTS = 8;

export function statusMark(status: Status | undefined): Markup {
  return status ? mark(status) : markup`<span class="mark skip" aria-hidden="true">?</span>`;
}

/** A long list is folded, but whatever did not pass stays in sight. */
export function testList(tests: readonly TestRecord[]): Markup {
  const row = (test: TestRecord): Markup =>
    markup`<li>${statusMark(test.status)}<span>${webLink(test.suite, test.url)}/${test.id}</span><small>${describeResult(test)}</small></li>\n`;
  const isShown = ({ status }: TestRecord, index: number): boolean =>
    tests.length <= OPEN_TESTS + 2 || index < OPEN_TESTS || (status !== undefined && status !== 'pass');
  const folded = tests.filter((test, index) => !isShown(test, index));
  const rest = markup`<details><summary>${folded.length} more</summary><ul class="tests">${folded.map(row)}</ul></details>`;
  return markup`<div class="card"><ul class="tests">${tests.filter(isShown).map(row)}</ul>${folded.length > 0 && rest}</div>`;
}

export function ruleList(rules: readonly Rule[], root: string): Markup {
  const rows = rules.map(({ id, title, evidence }) => {
    const flag =
      evidence.length === 0 && markup`<span class="unproven" title="No hardware evidence">†</span>`;
    return markup`<li><a href="${root}${ruleAddress(id)}"><span>${title}${flag}</span><small>${id}</small></a></li>\n`;
  });
  return markup`<ul class="card links">${rows}</ul>`;
}

export function rulesNamed(ids: readonly string[]): Rule[] {
  return ids.flatMap((id) => RULES.filter((rule) => rule.id === id));
}

/** Each links to the workbench. */
export function romList(roms: readonly RomEntry[], root: string): Markup {
  const rows = roms.map(
    (rom) =>
      markup`<li>${statusMark(rom.status)}<span><a href="${root}../index.html${rom.link}">${rom.id}</a>: ${rom.title}</span><small>${describeResult(rom)}</small></li>\n`,
  );
  return markup`<ul class="card tests">${rows}</ul>`;
}
