import type { ServiceProvider } from './service-provider.ts';
import type { Injectable, ServiceKey } from './token.ts';

export type ServiceFactory<T> = (services: ServiceProvider) => T;

export type Registration =
  | { readonly lifetime: 'instance'; readonly value: unknown }
  | { readonly lifetime: 'singleton' | 'scoped' | 'transient'; readonly factory: ServiceFactory<unknown> };

/** Registers a class as itself, or a factory under a key. */
interface AddService {
  <T, Keys extends readonly ServiceKey[] = []>(type: Injectable<T, Keys>): ServiceCollection;
  <T>(key: ServiceKey<T>, factory: ServiceFactory<NoInfer<T>>): ServiceCollection;
}

/** The services of an app. Of several under one key, `get` gives the last and `getAll` gives each. */
export class ServiceCollection {
  readonly #registrations = new Map<ServiceKey, Registration[]>();

  /** One instance for the life of the host. */
  readonly addSingleton: AddService = this.#adder('singleton');
  /** One instance in each scope. */
  readonly addScoped: AddService = this.#adder('scoped');
  /** A new instance for each request. */
  readonly addTransient: AddService = this.#adder('transient');

  /** A ready value. It stays the caller's to dispose. */
  addInstance<T>(key: ServiceKey<T>, value: NoInfer<T>): this {
    return this.#add(key, { lifetime: 'instance', value });
  }

  /** @internal */
  registrationsOf(key: ServiceKey): readonly Registration[] {
    return this.#registrations.get(key) ?? [];
  }

  #adder(lifetime: 'singleton' | 'scoped' | 'transient'): AddService {
    return (key: ServiceKey, factory?: ServiceFactory<unknown>) => {
      if (!factory && typeof key !== 'function') throw new TypeError(`The token ${key.name} needs a factory.`);
      return this.#add(key, {
        lifetime,
        factory: factory ?? ((services) => services.create(key as new () => unknown)),
      });
    };
  }

  #add(key: ServiceKey, registration: Registration): this {
    this.#registrations.set(key, [...this.registrationsOf(key), registration]);
    return this;
  }
}
