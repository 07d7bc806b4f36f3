import picomatch from 'picomatch';
import type { Rule } from '../../specs/rules/index.js';
import type { TestResult } from '../core/results.js';

/** Gives the ids of the rules that a test names or is evidence for. Ids that `rules` lacks are dropped. */
export function ruleFinder(rules: readonly Rule[]): (suite: string, test: TestResult) => string[] {
  // Parentheses are part of many test names, so they do not group.
  const matchers = rules.map(({ id, evidence }) => ({
    id,
    patterns: evidence.map((glob) => picomatch.makeRe(glob.replace(/(?<!\\)[()]/g, '\\$&'))),
  }));
  return (suite, test) => {
    const path = `${suite}/${test.id}`;
    return matchers
      .filter(
        ({ id, patterns }) => test.rules?.includes(id) || patterns.some((pattern) => pattern.test(path)),
      )
      .map(({ id }) => id);
  };
}
