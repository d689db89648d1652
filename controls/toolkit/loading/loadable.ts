import { effect, signal, untracked, type ReadonlySignal } from '@preact/signals-core';
import { unwrap } from '../../../core/binding/path-walk.ts';
import { DependencyObject } from '../../../core/properties/dependency-object.ts';
import type { TypedEvent } from '../../../core/properties/event.ts';
import type { Init } from '../../../core/properties/init.ts';
import { collectionProperty, type OwnedCollection } from '../../../core/properties/owned-collection.ts';
import { property } from '../../../core/properties/property.ts';
import { ValueError, type ValueType } from '../../../core/properties/value-type.ts';
import { behavior, type Stops } from '../behavior.ts';

/** Uno's `ILoadable`. An MVUX command is one. */
export interface Loadable {
  /** Read again whenever a signal behind it changes, or `isExecutingChanged` is raised. */
  readonly isExecuting: boolean | ReadonlySignal<boolean>;
  readonly isExecutingChanged?: TypedEvent<never, never>;
}

export const loadableType: ValueType<Loadable | null> = {
  name: 'ILoadable',
  initial: null,
  convert(value) {
    if (value == null || 'isExecuting' in Object(value)) return (value ?? null) as Loadable | null;
    throw new ValueError(value, 'an object with isExecuting');
  },
};

/** Tells `listener` whether any of the sources is executing, now and after each change. */
export function watchLoadables(sources: readonly Loadable[], listener: (isExecuting: boolean) => void): Stops {
  const ask = (): void => {
    const isExecuting = sources.some((source) => unwrap(source.isExecuting));
    untracked(() => listener(isExecuting));
  };
  return [effect(ask), ...sources.map((source) => source.isExecutingChanged?.add(ask))];
}

const follow = behavior((relay: LoadableRelay) =>
  watchLoadables(relay['loadables'], (isExecuting) => void (relay['executing'].value = isExecuting)),
);

abstract class LoadableRelay extends DependencyObject implements Loadable {
  private readonly executing = signal(false);

  get isExecuting(): boolean {
    return this.executing.value;
  }

  /** @internal */
  protected abstract get loadables(): readonly Loadable[];
}

/** Stands for a bound loadable among the sources of a composite. */
export class LoadableSource extends LoadableRelay {
  static readonly sourceProperty = property(this, 'source', loadableType, { changed: follow });

  declare source: Loadable | null;

  constructor(init?: Init<LoadableSource>) {
    super();
    this.initialize(init);
  }

  protected get loadables(): readonly Loadable[] {
    return this.source ? [this.source] : [];
  }
}

/** Executes while any of its sources does. */
export class CompositeLoadableSource extends LoadableRelay {
  static readonly sourcesProperty = collectionProperty(this, 'sources', loadableType, { itemsChanged: follow });
  static override readonly contentProperty = this.sourcesProperty;

  declare readonly sources: OwnedCollection<Loadable>;

  constructor(init?: Init<CompositeLoadableSource>) {
    super();
    this.initialize(init);
  }

  protected get loadables(): readonly Loadable[] {
    return this.sources.all;
  }
}
