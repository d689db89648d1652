import type { ServiceProvider } from '../../core/services/container/service-provider.ts';
import type { Injectable, ServiceKey } from '../../core/services/container/token.ts';
import type { FrameworkElement } from '../../core/tree/framework-element.ts';

type ViewType = new () => FrameworkElement;
export type RouteParameters = Readonly<Record<string, string>>;

/** A view, and the model that becomes its `DataContext`. */
export interface ViewMap {
  readonly view: ViewType | null;
  readonly createModel?: (services: ServiceProvider) => unknown;
}

/** The model gets the services in its `inject`. Without a view, it serves the panel's child with the route's name. */
export function viewMap<Keys extends readonly ServiceKey[] = []>(
  view: ViewType | null,
  model?: Injectable<unknown, Keys>,
): ViewMap {
  return { view, createModel: model && ((services) => services.create(model)) };
}

export interface GuardContext {
  readonly services: ServiceProvider;
  /** Where the navigation would end. */
  readonly address: string;
  readonly parameters: RouteParameters;
  readonly data: unknown;
}

/** True lets the user in, false refuses, and a request sends them there instead. */
export type RouteGuard = (context: GuardContext) => boolean | string | Promise<boolean | string>;

export interface RouteMap {
  /** What requests and `Region.Name` call it. */
  readonly name: string;
  /** Its part of the address, such as `recipes/:id`. It may be empty. The default is the name in kebab case. */
  readonly path?: string;
  /** Without one it shows the panel's child with its name, or else a frame for its nested routes. */
  readonly view?: ViewMap;
  /** Shown when a request or an address ends at its parent. */
  readonly isDefault?: boolean;
  /** The sibling that going back leads to, also after a deep link. */
  readonly dependsOn?: string;
  /** Asked on each navigation that ends at this route or inside it. */
  readonly guard?: RouteGuard;
  /** What the regions in its view show. */
  readonly nested?: readonly RouteMap[];
}

/** One level of where a navigation leads. */
export interface Step {
  readonly route: RouteMap;
  readonly parameters: RouteParameters;
  readonly data?: unknown;
}

export function segmentsOf({ name, path }: RouteMap): string[] {
  return (path ?? name.replace(/(\p{Ll}|\d)(\p{Lu})/gu, '$1-$2').toLowerCase()).split('/').filter(Boolean);
}

export function parameterNamesOf(route: RouteMap): string[] {
  return segmentsOf(route).flatMap((segment) => (segment.startsWith(':') ? segment.slice(1) : []));
}

/** Told by its members, so that an app without dialogs does not import them. */
export function isDialog({ view }: RouteMap): boolean {
  return !!view?.view && 'showAsync' in view.view.prototype;
}

export function nestedRoute(parent: RouteMap, name: string | undefined): RouteMap | undefined {
  return parent.nested?.find((route) => route.name === name);
}

export function defaultRoute(parent: RouteMap): RouteMap | undefined {
  return parent.nested?.find((route) => route.isDefault);
}

/** Throws for what would otherwise fail only when a user comes to it. */
export function checkRoutes(parent: RouteMap): void {
  for (const route of parent.nested ?? []) {
    const fail = (reason: string): never => {
      throw new TypeError(`The route "${route.name}" ${reason}`);
    };
    if (!/^[\p{L}_][\p{L}\d_-]*$/u.test(route.name)) fail('needs a name of letters, digits, "_" and "-".');
    if (nestedRoute(parent, route.name) !== route) fail('has the name of a sibling.');
    if (route.isDefault && defaultRoute(parent) !== route) fail('is a default, and so is a sibling.');
    if (route.isDefault && (isDialog(route) || parameterNamesOf(route).length > 0)) {
      fail('cannot be a default, because it is a dialog or needs a parameter.');
    }
    const seen = new Set([route]);
    for (let { dependsOn } = route; dependsOn !== undefined;) {
      const under = nestedRoute(parent, dependsOn) ?? fail(`depends on "${dependsOn}", which is not its sibling.`);
      if (seen.has(under)) fail('depends on routes that go round in a circle.');
      seen.add(under);
      dependsOn = under.dependsOn;
    }
    checkRoutes(route);
  }
}
