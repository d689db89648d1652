// The kinds of input that most pages do without. Each joins the routers when an app first uses it.
import type { DependencyObject } from '../properties/dependency-object.ts';
import type { Surface } from '../tree/surface.ts';
import type { KeyRoutedEventArgs, PointerRoutedEventArgs } from './input-args.ts';
import type { RawInput } from './raw-input.ts';

/** One instance serves one window. */
export interface InputFeature {
  /** Sees input before any element. True keeps it from them. */
  intercept?(input: RawInput): boolean;
  /** A pointer's event has been routed, handled or not. */
  onPointer?(args: PointerRoutedEventArgs): void;
  /** An element has left the window. Let go of it. */
  onRemoved?(element: DependencyObject): void;
  /** A key went down that no element handled. True uses it. */
  onUnhandledKey?(args: KeyRoutedEventArgs): boolean;
}

export type InputFeatureClass<Feature extends InputFeature = InputFeature> = new (surface: Surface) => Feature;

export const inputFeatures = new Set<InputFeatureClass>();

const loads = new WeakMap<object, Promise<unknown>>();

/** Fetches a feature's code, once for each `load` function. The window of `user` counts it among its loads. */
export function loadInputFeature(user: DependencyObject, load: () => Promise<InputFeatureClass>): void {
  user.whenConnected((surface) => {
    if (loads.has(load)) return void surface.track(loads.get(load)!);
    const retryLater = (error: unknown): void => {
      loads.delete(load);
      surface.reportError(error);
    };
    loads.set(load, surface.track(load().then((feature) => inputFeatures.add(feature), retryLater)));
  });
}
