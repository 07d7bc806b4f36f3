import { markup, type Markup } from './markup.js';
import type { Results, Run, TestResult } from '../core/results.js';
import { explainResult, tally } from './tally.js';
import { oneLine } from '../core/text.js';

/** The real seconds that a test took. Results hold no clock time, so only the run itself knows. */
export type Durations = (emulator: string, suite: string, id: string) => number | undefined;

interface Case extends TestResult {
  seconds: number;
}

/** A `testsuite` for each run that we measured. Timeouts and crashes are errors. */
export function renderJunit(results: Results, durations?: Durations): string {
  const runs = results.runs.filter((run) => !run.published);
  const cases = runs.map(({ emulator, suite, tests }) =>
    tests.map(({ faulty, ...test }): Case => ({
      ...test,
      // JUnit has no other way to show a failure without failing the build.
      status: faulty && test.status !== 'pass' ? 'skip' : test.status,
      seconds: durations?.(emulator, suite, test.id) ?? 0,
    })),
  );
  return markup`<?xml version="1.0" encoding="UTF-8"?>
    <testsuites name="mcycle" ${counts(cases.flat())}>
    ${runs.map((run, index) => testSuite(run, cases[index]))}</testsuites>\n`.source;
}

function counts(cases: Case[]): Markup {
  const { total, fail, timeout, crash, skip } = tally(cases);
  return markup`tests="${total}" failures="${fail}" errors="${timeout + crash}" skipped="${skip}" ${time(cases)}`;
}

function time(cases: Case[]): Markup {
  return markup`time="${cases.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3)}"`;
}

function testSuite(run: Run, cases: Case[]): Markup {
  const name = oneLine(`${run.suite} on ${run.emulator}`);
  const { emulatorName, emulatorVersion, suiteCommit, unscored } = run;
  const properties = Object.entries({ emulatorName, emulatorVersion, suiteCommit, unscored })
    .filter(([, value]) => value)
    .map(([key, value]) => markup`<property name="${key}" value="${value}"/>`);
  return markup`<testsuite name="${name}" ${counts(cases)}>
    ${properties.length > 0 && markup`<properties>${properties}</properties>\n`}${cases.map(
      (test) =>
        markup`<testcase classname="${name}" name="${oneLine(test.id)}" ${time([test])}>${outcome(test)}</testcase>\n`,
    )}</testsuite>\n`;
}

function outcome(test: TestResult): Markup {
  if (test.status === 'pass') return markup``;
  const message = oneLine(explainResult(test) || test.status);
  if (test.status === 'skip') return markup`<skipped message="${message}"/>`;
  const element = test.status === 'fail' ? 'failure' : 'error';
  const samples = (test.vectors?.failures ?? []).map((failure) => `${failure.name}\n${failure.message}`);
  const body = [test.message, ...samples].filter(Boolean).join('\n\n');
  const stderr = test.stderr && markup`<system-err>${test.stderr}</system-err>`;
  return markup`<${element} type="${test.status}" message="${message}">${body}</${element}>${stderr}`;
}
