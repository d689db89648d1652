import type { DependencyObject } from '../../core/properties/dependency-object.ts';
import type { RouteParameters, Step } from './route-map.ts';
import type { Router } from './router.ts';
import { visitProperty } from './visit-property.ts';
import type { Visit } from './visit.ts';

export interface NavigateOptions {
  /** For the model's `RouteData`. Its members fill the parameters of the route's path. */
  readonly data?: unknown;
}

/** How a model was reached. */
export class RouteData {
  readonly name: string;
  /** From the address. Unlike `data`, they survive a reload. */
  readonly parameters: RouteParameters;
  readonly data: unknown;

  constructor({ route, parameters, data }: Step) {
    this.name = route.name;
    this.parameters = parameters;
    this.data = data;
  }
}

/** Navigates from one view. A model gets its own by injection. False means refused, or overtaken by a later request. */
export class Navigator {
  readonly #router: Router;
  readonly #visit: Visit;

  /** @internal */
  constructor(router: Router, visit: Visit) {
    this.#router = router;
    this.#visit = visit;
  }

  /** That of the view which holds an element. */
  static of(element: DependencyObject): Navigator {
    const visit = element.getValue(visitProperty);
    if (visit) return visit.navigator;
    throw new Error(`${element} is in no routed view. Give the host the feature navigation(root, routes).`);
  }

  /** The whole app's. A binding follows it, and `canGoBack` too. */
  get address(): string {
    return this.#router.address;
  }

  get canGoBack(): boolean {
    return this.#router.backTarget(this.#visit) !== undefined;
  }

  /** Resolves when the route shows. */
  async navigate(request: string, { data }: NavigateOptions = {}): Promise<boolean> {
    if (request.trim() === '-') return this.back(data);
    return (await this.#router.request(this.#visit, request, data)) !== undefined;
  }

  /** Resolves when the route has been left, with what it gave to `back`. A dialog's button gives its own result. */
  async navigateForResult<Result = unknown>(
    request: string,
    { data }: NavigateOptions = {},
  ): Promise<Result | undefined> {
    const visit = await this.#router.request(this.#visit, request, data);
    return visit?.whenEnded() as Promise<Result> | undefined;
  }

  /** Closes this dialog, or leaves this page. From a view with nothing behind it, it leaves the innermost page. */
  back(result?: unknown): Promise<boolean> {
    return this.#router.back(this.#visit, result);
  }

  /** Follows a deep link. `replace` forgets the way back. One that no route has is logged, and opens the defaults. */
  open(address: string, { replace = false }: { readonly replace?: boolean } = {}): Promise<boolean> {
    return this.#router.open(address, replace ? 'replace' : 'push', replace);
  }
}
