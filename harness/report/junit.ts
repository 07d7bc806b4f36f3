import { markup, type Markup } from './markup.js';
import type { Results, Run, TestResult } from '../core/results.js';
import { explainResult, tally } from './tally.js';
import { oneLine } from '../core/text.js';

/** A `testsuite` for each run that we measured. Timeouts and crashes are errors. */
export function renderJunit(results: Results): string {
  const runs = results.runs.filter((run) => !run.published);
  return markup`<?xml version="1.0" encoding="UTF-8"?>
    <testsuites name="mcycle" ${counts(runs.flatMap((run) => run.tests))}>
    ${runs.map(testSuite)}</testsuites>\n`.source;
}

function counts(tests: TestResult[]): Markup {
  const { total, fail, timeout, crash, skip } = tally(tests);
  return markup`tests="${total}" failures="${fail}" errors="${timeout + crash}" skipped="${skip}"`;
}

function testSuite(run: Run): Markup {
  const name = oneLine(`${run.suite} on ${run.emulator}`);
  const { emulatorName, emulatorVersion, suiteCommit, unscored } = run;
  const properties = Object.entries({ emulatorName, emulatorVersion, suiteCommit, unscored })
    .filter(([, value]) => value)
    .map(([key, value]) => markup`<property name="${key}" value="${value}"/>`);
  return markup`<testsuite name="${name}" ${counts(run.tests)}>
    ${properties.length > 0 && markup`<properties>${properties}</properties>\n`}${run.tests.map(
      (test) =>
        markup`<testcase classname="${name}" name="${oneLine(test.id)}">${outcome(test)}</testcase>\n`,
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
