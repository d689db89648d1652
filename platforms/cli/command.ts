import { parseArgs } from 'node:util';
import { suggestion } from '../../core/properties/names.ts';

/** A failure that its message explains in full. */
export class CommandError extends Error {}
export class UsageError extends CommandError {}

interface Option {
  /** Stands for the value in the help. `a|b` allows only those. An option without it is a switch. */
  readonly value?: string;
  readonly short?: string;
  readonly help: string;
}

export interface Arguments {
  readonly operands: readonly string[];
  /** A switch that was given has the empty string. */
  readonly options: Readonly<Record<string, string | undefined>>;
}

export interface Command {
  readonly summary: string;
  /** Such as `PAGE.xaml`. One that ends in `…` can be repeated. */
  readonly operand?: string;
  readonly options: Readonly<Record<string, Option>>;
  /** Resolves when the command is over, with the exit status if that is not 0. */
  run(args: Arguments): Promise<number | void>;
}

function usageOf(name: string, { operand }: Command): string {
  return `Usage: skaml ${name} ${operand ? `${operand} ` : ''}[options]`;
}

export function helpOf(name: string, command: Command): string {
  const lines = Object.entries(command.options).map(
    ([option, { value = '', short, help }]) =>
      `  ${`${short ? `-${short}, ` : ''}--${option} ${value}`.padEnd(28)}${help}`,
  );
  return [usageOf(name, command), '', command.summary, '', ...lines].join('\n');
}

export function parseArguments(name: string, command: Command, args: string[]): Arguments {
  const declared = Object.entries(command.options).map(([option, { value, short }]) => [
    option,
    { type: value ? 'string' : 'boolean', ...(short && { short }) },
  ]);
  const { tokens, positionals } = parseArgs({
    args,
    options: Object.fromEntries(declared),
    strict: false,
    tokens: true,
  });
  const options: Record<string, string> = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { rawName, value } = token;
    if (!Object.hasOwn(command.options, token.name)) {
      const hint = suggestion(
        rawName,
        Object.keys(command.options).map((option) => `--${option}`),
      );
      throw new UsageError(`skaml ${name} has no option ${rawName}.${hint || ` See "skaml ${name} --help".`}`);
    }
    const wanted = command.options[token.name].value;
    if (!wanted && value !== undefined) throw new UsageError(`${rawName} takes no value.`);
    if (wanted && (!value || value.startsWith('--'))) throw new UsageError(`${rawName} needs a value: ${wanted}.`);
    if (wanted?.includes('|') && !wanted.split('|').includes(value!)) {
      throw new UsageError(`${rawName} must be ${wanted.replaceAll('|', ' or ')}, not "${value}".`);
    }
    options[token.name] = value ?? '';
  }
  const { operand } = command;
  const most = !operand ? 0 : operand.endsWith('…') ? Infinity : 1;
  if (operand && positionals.length === 0) throw new UsageError(`${operand} is missing. ${usageOf(name, command)}`);
  if (positionals.length > most)
    throw new UsageError(`"${positionals[most]}" is one too many. ${usageOf(name, command)}`);
  return { operands: positionals, options };
}
