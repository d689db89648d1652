import { brushCopyFor, sameSlot, type PropertySlot } from '../animation/animated-value.ts';
import type { Storyboard } from '../animation/storyboard.ts';
import type { RunningTransition, VisualTransition } from '../animation/visual-transition.ts';
import { resolveTarget } from '../binding/property-path.ts';
import { diagnostic } from '../markup/diagnostic.ts';
import { findName } from '../markup/name-scope.ts';
import { instanceOf, string } from '../properties/basic-types.ts';
import { DependencyObject } from '../properties/dependency-object.ts';
import { event } from '../properties/event-declaration.ts';
import type { TypedEvent } from '../properties/event.ts';
import type { Init } from '../properties/init.ts';
import { collectionProperty, itemsOf, type OwnedCollection } from '../properties/owned-collection.ts';
import { property } from '../properties/property.ts';
import { Precedence, unset } from '../properties/value-store.ts';
import { ValueError } from '../properties/value-type.ts';
import type { FrameworkElement } from '../tree/framework-element.ts';
import type { Setter } from './setter.ts';
import { typeWith, VisualState, visualStateType } from './visual-state.ts';

export interface VisualStateChangedEventArgs {
  readonly oldState: VisualState | null;
  readonly newState: VisualState | null;
}

type AppliedValue = PropertySlot & { readonly value: unknown };

const transitionType = typeWith<VisualTransition>('VisualTransition', 'generatedDuration');

/** What each object has been given by the states in force, oldest first, so that the end of one uncovers another. */
const stateValues = new WeakMap<DependencyObject, AppliedValue[]>();

/** States that exclude each other. */
export class VisualStateGroup extends DependencyObject {
  static readonly nameProperty = property(this, 'name', string);
  static readonly statesProperty = collectionProperty(this, 'states', visualStateType, {
    contentChanged: (group) => group.#followTriggers(),
  });
  static override readonly contentProperty = this.statesProperty;
  static readonly transitionsProperty = collectionProperty(this, 'transitions', transitionType, { deferred: true });
  static readonly currentStateChangingEvent = event<VisualStateChangedEventArgs>(this, 'currentStateChanging');
  static readonly currentStateChangedEvent = event<VisualStateChangedEventArgs>(this, 'currentStateChanged');

  declare name: string;
  declare readonly states: OwnedCollection<VisualState>;
  declare readonly transitions: OwnedCollection<VisualTransition>;
  declare readonly currentStateChanging: TypedEvent<this, VisualStateChangedEventArgs>;
  /** After the transition, if there is one. */
  declare readonly currentStateChanged: TypedEvent<this, VisualStateChangedEventArgs>;

  currentState: VisualState | null = null;
  #applied: AppliedValue[] = [];
  #storyboard: Storyboard | null = null;
  #transition: RunningTransition | null = null;
  #triggered: VisualState | null = null;

  constructor(init?: Init<VisualStateGroup>) {
    super();
    this.initialize(init);
  }

  /** @internal `host` is the element that carries this group. */
  goTo(newState: VisualState | null, host: DependencyObject, useTransitions: boolean): void {
    const args = { oldState: this.currentState, newState };
    if (args.oldState === newState) return;
    this.raiseEvent(VisualStateGroup.currentStateChangingEvent, args);
    this.currentState = newState;
    const stale = this.#applied;
    this.#applied = [];
    for (const setter of newState ? itemsOf(newState, VisualState.settersProperty) : []) this.#apply(setter, host);
    stale.forEach(withdraw);

    const next = newState?.storyboard ?? null;
    const arrive = (): void => {
      this.#play(next, useTransitions);
      this.raiseEvent(VisualStateGroup.currentStateChangedEvent, args);
    };
    const transition = useTransitions ? this.#transitionFor(args) : undefined;
    if (!transition) return arrive();
    const interrupted = this.#transition;
    const leaving = [this.#storyboard, interrupted].flatMap((each) => each?.activeSlots ?? []);
    this.#transition = transition.play(this.surface!, leaving, next, arrive);
    interrupted?.stop();
  }

  /** The new storyboard begins before the old one stops, so that it starts from the values on screen. */
  #play(next: Storyboard | null, useTransitions: boolean): void {
    const { surface } = this;
    next?.begin();
    if (surface?.reducedMotion || (next?.isDecorative && !(useTransitions && surface?.playsTransitions)))
      next?.skipToFill();
    if (this.#storyboard !== next) this.#storyboard?.stop();
    this.#transition?.stop();
    this.#storyboard = next;
    this.#transition = null;
  }

  #transitionFor({ oldState, newState }: VisualStateChangedEventArgs): VisualTransition | undefined {
    const { surface } = this;
    if (!surface) return undefined;
    const score = (each: VisualTransition): number => each.score(oldState?.name ?? '', newState?.name ?? '', surface);
    return itemsOf(this, VisualStateGroup.transitionsProperty)
      .filter(score)
      .sort((a, b) => score(b) - score(a))[0];
  }

  #followTriggers(): void {
    let best: readonly number[] | undefined;
    let wanted: VisualState | null = null;
    for (const state of this.states.all) {
      for (const { priority } of state.triggers) {
        const wins = priority && (!best || priority[0] > best[0] || (priority[0] === best[0] && priority[1] > best[1]));
        if (wins) [best, wanted] = [priority, state];
      }
    }
    if (wanted === this.#triggered || !this.parent) return;
    this.#triggered = wanted;
    this.goTo(wanted, this.parent, (this.parent as FrameworkElement).isLoaded);
  }

  #apply({ target, value }: Setter, host: DependencyObject): void {
    if (!target) return;
    const [first, ...rest] = target.steps;
    const named = first && (findName(this, first.name) ?? findName(host, first.name));
    const give = (applied: AppliedValue): void => {
      applied.object.assignValue(applied.property, applied.value, Precedence.state);
      stateValues.set(applied.object, [...(stateValues.get(applied.object) ?? []), applied]);
      this.#applied.push(applied);
    };
    try {
      const copy = named && brushCopyFor(named, rest);
      if (copy) give(copy);
      const slot = named && resolveTarget(named, rest);
      if (!slot) throw new ValueError(target.text, 'the path of a property on a named element');
      give({ ...slot, value });
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      host.whenConnected((surface) => surface.report(diagnostic('bad-value', error.message, target.place)));
    }
  }
}

function withdraw(stale: AppliedValue): void {
  const all = stateValues.get(stale.object)!;
  const shows = all.findLast((other) => sameSlot(other, stale)) === stale;
  all.splice(all.indexOf(stale), 1);
  if (!shows) return;
  const below = all.findLast((other) => sameSlot(other, stale));
  stale.object.assignValue(stale.property, below ? below.value : unset, Precedence.state);
}

export const visualStateGroupType = instanceOf('VisualStateGroup', () => VisualStateGroup);
