import { propertyPath, resolveTarget, type PropertyPath } from '../binding/property-path.ts';
import type { BuildContext } from '../markup/build-context.ts';
import { diagnostic, type DiagnosticCode, type Place } from '../markup/diagnostic.ts';
import { findName } from '../markup/name-scope.ts';
import { anything, instanceOf, string } from '../properties/basic-types.ts';
import { DependencyObject } from '../properties/dependency-object.ts';
import type { Init } from '../properties/init.ts';
import { collectionProperty, type OwnedCollection } from '../properties/owned-collection.ts';
import { attachedProperty, type Property } from '../properties/property.ts';
import { typeNameOf } from '../properties/value-type.ts';
import { AnimatedValue, brushCopyFor, type PropertySlot } from './animated-value.ts';
import { Animation } from './animations.ts';
import { blendFor } from './blending.ts';
import { Playback, type Track } from './playback.ts';
import { Timeline } from './timeline.ts';

interface ResolvedAnimation extends PropertySlot {
  readonly timelines: readonly Timeline[];
  readonly animation: Animation;
}

const timelineType = instanceOf('Timeline', () => Timeline);
const layoutEffects = ['box', 'text', 'measure', 'parent-measure'];

/** Animations that play together, each on a property of a named object. */
export class Storyboard extends Timeline {
  static readonly childrenProperty = collectionProperty(this, 'children', timelineType);
  static override readonly contentProperty = this.childrenProperty;
  static readonly targetNameProperty = attachedProperty(this, 'targetName', string);
  static readonly targetPropertyProperty = attachedProperty(this, 'targetProperty', propertyPath);
  static readonly targetProperty = attachedProperty(this, 'target', anything, { reference: true });

  declare readonly children: OwnedCollection<Timeline>;

  /** @internal Part of a built-in template, so it jumps to its end where the window plays no transitions. */
  isDecorative = false;
  /** @internal What an animation that names no target animates. */
  defaultTarget: DependencyObject | null = null;
  #playback: Playback | null = null;
  #brushCopies: AnimatedValue[] = [];

  constructor(init?: Init<Storyboard>) {
    super();
    this.initialize(init);
  }

  static setTarget(timeline: Timeline, target: DependencyObject): void {
    timeline.setValue(this.targetProperty, target);
  }

  static setTargetName(timeline: Timeline, name: string): void {
    timeline.setValue(this.targetNameProperty, name);
  }

  static setTargetProperty(timeline: Timeline, path: string): void {
    timeline.setValue(this.targetPropertyProperty, path);
  }

  /** @internal What it is animating or holding now. */
  get activeSlots(): readonly PropertySlot[] {
    return this.#playback?.tracks.map((track) => track.slot) ?? [];
  }

  /** Starts from the beginning, and from the values that its properties have now. */
  begin(): void {
    const before = this.#playback;
    const driver = {};
    const tracks = this.resolve().map((found): Track => {
      const start = found.object.getValue(found.property);
      return { ...found, start, slot: new AnimatedValue(found, driver) };
    });
    this.#playback = new Playback(this, tracks, (error) => this.#report('bad-value', error.message, null));
    this.#playback.play();
    before?.stop();
  }

  /** Gives the properties their values back. */
  stop(): void {
    this.#playback?.stop();
    this.#playback = null;
    for (const copy of this.#brushCopies.splice(0)) copy.release();
  }

  pause(): void {
    this.#playback?.pause();
  }

  resume(): void {
    this.#playback?.play();
  }

  seek(milliseconds: number): void {
    this.#playback?.seek(milliseconds);
  }

  /** Does nothing to a storyboard that never ends. */
  skipToFill(): void {
    if (this.endTime < Infinity) this.seek(this.endTime);
  }

  getCurrentState(): 'Active' | 'Filling' | 'Stopped' {
    if (!this.#playback?.hasEnded) return this.#playback ? 'Active' : 'Stopped';
    return this.fillBehavior === 'HoldEnd' ? 'Filling' : 'Stopped';
  }

  getCurrentTime(): number {
    return (this.#playback && this.timeAt(this.#playback.time)) ?? 0;
  }

  /** @internal Finds each animation's property. One that cannot be found is reported and left out. */
  resolve(): ResolvedAnimation[] {
    const within = (timelines: readonly Timeline[]): ResolvedAnimation[] => {
      const last = timelines.at(-1)!;
      if (last instanceof Storyboard) return last.children.all.flatMap((child) => within([...timelines, child]));
      const slot = last instanceof Animation && this.#slotOf(last, timelines);
      return slot ? [{ ...slot, timelines, animation: last }] : [];
    };
    return within([this]);
  }

  /** @internal */
  onMarkupLoaded(context: BuildContext): void {
    this.isDecorative = context.document.links.builtIn ?? false;
  }

  /** A value that follows a theme or a binding changes also while it is held. */
  override onHeldChanged(held: DependencyObject): void {
    this.#playback?.apply();
    if (this.parent instanceof Storyboard) super.onHeldChanged(held);
  }

  protected get naturalDuration(): number {
    return Math.max(0, ...this.children.all.map((child) => child.endTime));
  }

  #slotOf(animation: Animation, timelines: readonly Timeline[]): PropertySlot | null {
    const nearest = <T>(each: Property<T>): T | undefined =>
      timelines.findLast((one) => one.getValue(each))?.getValue(each);
    const name = nearest(Storyboard.targetNameProperty) ?? (animation as { targetName?: string }).targetName;
    const path: PropertyPath | null =
      nearest(Storyboard.targetPropertyProperty) ?? propertyPath.convert(animation.defaultPath);
    const target = nearest(Storyboard.targetProperty) ?? (name ? findName(this, name) : this.defaultTarget);
    const fail = (message: string, code: DiagnosticCode = 'bad-value'): null =>
      this.#report(code, message, path?.place ?? null);
    if (!(target instanceof DependencyObject))
      return fail(name ? `Nothing to animate is named "${name}".` : 'An animation needs a Storyboard.TargetName.');
    if (!path) return fail('An animation needs a Storyboard.TargetProperty.');

    const copy = brushCopyFor(target, path.steps);
    if (copy && !this.#isCopied(copy)) {
      this.#brushCopies.push(new AnimatedValue(copy, this));
      this.#brushCopies.at(-1)!.set(copy.value);
    }
    const slot = resolveTarget(target, path.steps);
    if (!slot || slot.property.isReadOnly) return fail(`${typeNameOf(target)} has no property "${path}" to animate.`);
    const { object, property } = slot;
    const value = object.getValue(property);
    if (animation.blend && value !== null && animation.blend !== blendFor(value)) {
      return fail(`A ${typeNameOf(animation)} cannot animate ${property.xamlName}, which is a ${property.type.name}.`);
    }
    const causesLayout = property.affects.some((effect) => layoutEffects.includes(effect));
    if (!causesLayout || !animation.isContinuous || animation.enableDependentAnimation) return slot;
    return fail(
      `Animating ${property.xamlName} causes layout in each frame. Set EnableDependentAnimation="True".`,
      'binding',
    );
  }

  #isCopied({ object, property }: PropertySlot): boolean {
    return this.#brushCopies.some((copy) => copy.object === object && copy.property === property);
  }

  /** In code there is no place to name, so the caller of `begin` gets the error. */
  #report(code: DiagnosticCode, message: string, place: Place | null): null {
    if (!this.nameScope && !this.surface) throw new Error(message);
    this.whenConnected((surface) => surface.report(diagnostic(code, message, place)));
    return null;
  }
}

export const storyboardType = instanceOf('Storyboard', () => Storyboard);
