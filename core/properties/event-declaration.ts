import type { DependencyObject } from './dependency-object.ts';
import { TypedEvent } from './event.ts';
import { declareMember } from './members.ts';
import { pascalCase } from './names.ts';
import type { Class } from './value-type.ts';

export class EventDeclaration<Args = unknown> {
  readonly owner: Class;
  readonly name: string;
  readonly xamlName: string;
  /** Carries `Args` for the type checker alone. */
  declare readonly args?: Args;

  /** Gives the owner's instances an accessor that makes the event on first use. */
  constructor(owner: Class, name: string) {
    this.owner = owner;
    this.name = name;
    this.xamlName = pascalCase(name);
    declareMember(owner, this);
    const eventOf = (target: DependencyObject): unknown => target.eventOf(this);
    Object.defineProperty(owner.prototype, name, {
      get(this: DependencyObject) {
        return eventOf(this);
      },
    });
  }

  /** @internal */
  create(): TypedEvent<unknown, Args> {
    return new TypedEvent();
  }
}

/** Declares an event for code and XAML. The class raises it with `this.raiseEvent(declaration, args)`. */
export function event<Args = undefined>(owner: Class<DependencyObject>, name: string): EventDeclaration<Args> {
  return new EventDeclaration(owner, name);
}
