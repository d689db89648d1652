import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { suggestion } from '../../core/properties/names.ts';
import { CommandError, helpOf, parseArguments, UsageError, type Command } from './command.ts';

/** Each command is one file, loaded only when it runs. */
const commands: Record<string, () => Promise<{ default: Command }>> = {
  render: () => import('./commands/render.ts'),
  run: () => import('./commands/run.ts'),
  dev: () => import('./commands/dev.ts'),
  tree: () => import('./commands/tree.ts'),
  check: () => import('./commands/check.ts'),
  new: () => import('./commands/new.ts'),
  types: () => import('./commands/types.ts'),
  build: () => import('./commands/build.ts'),
};

async function overview(): Promise<string> {
  const lines = Object.entries(commands).map(
    async ([name, load]) => `  ${name.padEnd(8)}${(await load()).default.summary}`,
  );
  const list = (await Promise.all(lines)).join('\n');
  return `Usage: skaml COMMAND [options]\n\n${list}\n\nRun "skaml COMMAND --help" for its options.`;
}

async function run([name, ...rest]: string[]): Promise<number | void> {
  if (name === undefined) throw new UsageError(await overview());
  if (name === 'help' && rest.length > 0) return run([rest[0], '--help']);
  if (['help', '--help', '-h'].includes(name)) return console.log(await overview());
  if (['--version', '-v'].includes(name)) {
    const manifest = createRequire(import.meta.url).resolve('skaml/package.json');
    return console.log(JSON.parse(readFileSync(manifest, 'utf8')).version);
  }
  if (!Object.hasOwn(commands, name)) {
    const hint = suggestion(name, Object.keys(commands)) || ' Run "skaml --help" for the list.';
    throw new UsageError(`There is no command "${name}".${hint}`);
  }
  const command = (await commands[name]()).default;
  if (rest.includes('--help') || rest.includes('-h')) return console.log(helpOf(name, command));
  return command.run(parseArguments(name, command, rest));
}

/** Returns the exit status: 1 when the work failed, and 2 when the command line was wrong. */
export async function main(words: string[]): Promise<number> {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
    process.exit(0);
  });
  try {
    return (await run(words)) ?? 0;
  } catch (error) {
    // These say all in their message. Any other error is the app's or Skaml's own, and its stack shows where.
    const isExplained = error instanceof CommandError || /^(Xaml|Window|Library)Error$/.test((error as Error)?.name);
    console.error(isExplained ? (error as Error).message : ((error as Error)?.stack ?? error));
    return error instanceof UsageError ? 2 : 1;
  }
}
