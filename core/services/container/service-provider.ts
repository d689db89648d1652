import { runAll } from '../run-all.ts';
import { type Registration, ServiceCollection } from './service-collection.ts';
import type { Injectable, ServiceKey } from './token.ts';

/** A service that cannot be supplied. */
export class ServiceError extends Error {
  override readonly name = 'ServiceError';
  /** The services that were being created, outermost first, ending in the one at fault. */
  readonly chain: readonly string[];

  constructor(reason: string, chain: readonly string[]) {
    super(chain.length > 1 ? `${reason} Chain: ${chain.join(' → ')}` : reason);
    this.chain = chain;
  }
}

interface Step {
  readonly key: ServiceKey;
  readonly registration?: Registration;
}

/** Creates services on demand and owns what it creates. The host's provider is the root; the others are scopes. */
export class ServiceProvider {
  readonly #services: ServiceCollection;
  readonly #parent: ServiceProvider | undefined;
  readonly #instances = new Map<Registration, unknown>();
  /** Scopes and disposable services, oldest first. */
  readonly #owned = new Set<object>();
  /** What is being created right now. One list serves a root and all its scopes, as creation is synchronous. */
  readonly #chain: Step[];
  #disposal: Promise<void> | undefined;
  #disposed = false;

  /** @internal */
  constructor(services: ServiceCollection, parent?: ServiceProvider) {
    this.#services = services;
    this.#parent = parent;
    this.#chain = parent ? parent.#chain : [];
  }

  get<T>(key: ServiceKey<T>): T {
    const found = this.#find(key).at(-1);
    if (!found) this.#fail(`${key.name} is not registered. Add it in configureServices.`, key);
    return this.#resolve(key, ...found) as T;
  }

  /** Like `get`, but undefined when nothing is registered under the key. */
  find<T>(key: ServiceKey<T>): T | undefined {
    return this.#find(key).length > 0 ? this.get(key) : undefined;
  }

  getAll<T>(key: ServiceKey<T>): T[] {
    return this.#find(key).map((found) => this.#resolve(key, ...found) as T);
  }

  /** Constructs a class, registered or not, with the services in its `inject`. It is disposed with this provider. */
  create<T, Keys extends readonly ServiceKey[] = []>(type: Injectable<T, Keys>): T {
    const keys: readonly ServiceKey[] = type.inject ?? [];
    if (keys.length < type.length) {
      this.#fail(`${type.name} takes ${type.length} parameters, but its "static inject" lists ${keys.length}.`, type);
    }
    const construct = (): T => new (type as new (...services: unknown[]) => T)(...keys.map((key) => this.get(key)));
    return this.#chain.at(-1)?.key === type ? construct() : this.#make({ key: type }, construct);
  }

  /** A child with its own scoped services. `configure` adds services that only it and its own scopes see. */
  createScope(configure?: (services: ServiceCollection) => void): ServiceProvider {
    if (this.#disposed) throw new ServiceError('A scope cannot be created in a provider that is disposed.', []);
    const services = new ServiceCollection();
    configure?.(services);
    const scope = new ServiceProvider(services, this);
    this.#owned.add(scope);
    return scope;
  }

  /** Disposes open scopes and then services, newest first, so that each can still use what it depends on. */
  dispose(): Promise<void> {
    return (this.#disposal ??= this.#disposeOwned());
  }

  async #disposeOwned(): Promise<void> {
    this.#disposed = true;
    const owned = [...this.#owned].reverse();
    const isScope = (item: object): boolean => item instanceof ServiceProvider;
    const ordered = [...owned.filter(isScope), ...owned.filter((item) => !isScope(item))];
    this.#owned.clear();
    this.#instances.clear();
    try {
      await runAll(ordered.map((item) => () => disposerOf(item)?.call(item)));
    } finally {
      if (this.#parent) this.#parent.#owned.delete(this);
    }
  }

  #find(key: ServiceKey): [Registration, ServiceProvider][] {
    const own = this.#services.registrationsOf(key).map((each): [Registration, ServiceProvider] => [each, this]);
    return this.#parent ? [...this.#parent.#find(key), ...own] : own;
  }

  #resolve(key: ServiceKey, registration: Registration, registrar: ServiceProvider): unknown {
    if (this.#disposed) this.#fail(`${key.name} was asked of a provider that is disposed.`, key);
    if (registration.lifetime === 'instance') return registration.value;
    if (registration.lifetime === 'scoped' && !this.#parent) {
      this.#fail(`${key.name} is scoped, so neither a singleton nor the root provider can hold it.`, key);
    }
    const owner = registration.lifetime === 'singleton' ? registrar : this;
    if (owner.#instances.has(registration)) return owner.#instances.get(registration);
    if (this.#chain.some((step) => step.registration === registration)) {
      this.#fail(`${key.name} depends on itself.`, key);
    }
    const service = owner.#make({ key, registration }, () => registration.factory(owner));
    if (registration.lifetime !== 'transient') owner.#instances.set(registration, service);
    return service;
  }

  #make<T>(step: Step, factory: () => T): T {
    this.#chain.push(step);
    try {
      const service = factory();
      if (disposerOf(service) && !this.#isOwned(service as object)) this.#owned.add(service as object);
      return service;
    } finally {
      this.#chain.pop();
    }
  }

  /** A factory may hand on a longer-lived service under another key; that one keeps its owner. */
  #isOwned(service: object): boolean {
    return service === this || this.#owned.has(service) || (!!this.#parent && this.#parent.#isOwned(service));
  }

  #fail(reason: string, key: ServiceKey): never {
    const chain = this.#chain.map((step) => step.key.name);
    throw new ServiceError(reason, [...chain, key.name]);
  }
}

function disposerOf(service: unknown): (() => unknown) | undefined {
  if (typeof service !== 'object' || service === null) return undefined;
  const members = service as Record<PropertyKey, unknown>;
  const disposer = members[Symbol.asyncDispose] ?? members[Symbol.dispose] ?? members.dispose;
  return typeof disposer === 'function' ? (disposer as () => unknown) : undefined;
}
