import { effect, Signal, untracked } from '@preact/signals-core';
import type { TypedEvent } from '../properties/event.ts';
import { ValueError, type ValueType } from '../properties/value-type.ts';
import type { UIElement } from '../tree/ui-element.ts';

export interface Command {
  execute(parameter?: unknown): unknown;
  /** Asked again whenever a signal that it read changes, or `canExecuteChanged` is raised. */
  canExecute?(parameter?: unknown): boolean;
  readonly canExecuteChanged?: TypedEvent<unknown, undefined>;
  /**
   * Lends its label and the like to a control that runs it, and if `live`, their changes. Returns what undoes that.
   * @internal
   */
  adorn?(control: UIElement, live: boolean): () => void;
}

/** A plain function is a command that can always run. */
export const commandType: ValueType<Command | null> = {
  name: 'Command',
  initial: null,
  convert(value) {
    if (value == null) return null;
    if (typeof value === 'function') return { execute: value as Command['execute'] };
    if (typeof (value as Command).execute === 'function') return value as Command;
    throw new ValueError(value, 'a function, or an object with an execute method');
  },
};

export function canExecute(command: Command, parameter: unknown): boolean {
  const answer: unknown = command.canExecute;
  if (answer instanceof Signal) return Boolean(answer.value);
  return command.canExecute?.(parameter) ?? true;
}

/** Calls `listener` now and whenever the answer may have changed. Returns a function that stops it. */
export function watchCanExecute(command: Command, parameter: unknown, listener: (can: boolean) => void): () => void {
  const ask = (): void => {
    const can = canExecute(command, parameter);
    untracked(() => listener(can));
  };
  const stopEffect = effect(ask);
  const stopEvent = command.canExecuteChanged?.add(ask);
  return () => {
    stopEffect();
    stopEvent?.();
  };
}
