import { messageOf } from '../../thrown.ts';
import { untilAborted, withTimeout } from '../cancellation.ts';
import type { ServiceProvider } from '../container/service-provider.ts';
import { Token } from '../container/token.ts';
import { runAll } from '../run-all.ts';
import { Log } from './log.ts';

/** A service that starts and stops with the host. Register each under this token. */
export interface HostedService {
  /** Runs while the host is built. It delays every launch, so keep it for what cannot wait. */
  initialize?(): void;
  /** The signal aborts when the host begins to stop. */
  start?(signal: AbortSignal): void | Promise<void>;
  /** Start-up work that runs beside that of other services, and that `host.start()` waits for. */
  startupComplete?(): Promise<unknown>;
  /** The signal aborts when the service has used up its time to stop. */
  stop?(signal: AbortSignal): void | Promise<void>;
  /** Runs after every service has stopped, and also when the host never started. */
  dispose?(): unknown;
}
export const HostedService = /* @__PURE__ */ new Token<HostedService>('HostedService');

/** A built app: its services, and their orderly start and stop. */
export class Host {
  readonly services: ServiceProvider;
  readonly #hosted: readonly HostedService[];
  readonly #stopTimeout: number;
  readonly #lifetime = new AbortController();
  /** The services that a stop must reach, each with its start, which may still be running. */
  readonly #started = new Map<HostedService, Promise<void>>();
  #start: Promise<void> | undefined;
  #stop: Promise<void> | undefined;

  constructor(services: ServiceProvider, stopTimeout: number) {
    this.services = services;
    this.#stopTimeout = stopTimeout;
    this.#hosted = services.getAll(HostedService);
    for (const service of this.#hosted) service.initialize?.();
  }

  /** Starts hosted services in order of registration. If one fails, the host stops and the failure is thrown. */
  start(): Promise<void> {
    return (this.#start ??= this.#startAll());
  }

  /** Stops hosted services in reverse order, then disposes every service. One failure does not hold back the rest. */
  stop(): Promise<void> {
    return (this.#stop ??= this.#stopAll());
  }

  async #startAll(): Promise<void> {
    const { signal } = this.#lifetime;
    signal.throwIfAborted();
    const log = this.services.get(Log)('Skaml.Hosting');
    try {
      for (const service of this.#hosted) {
        signal.throwIfAborted();
        const starting = Promise.resolve(service.start?.(signal));
        this.#started.set(service, starting);
        await untilAborted(starting, signal);
      }
      await untilAborted(Promise.all(this.#hosted.map((service) => service.startupComplete?.())), signal);
    } catch (error) {
      await this.stop().catch((failure) => log.error('Stopping failed: {reason}', { reason: messageOf(failure) }));
      throw error;
    }
  }

  #stopAll(): Promise<void> {
    this.#lifetime.abort(new DOMException('The host has stopped.', 'AbortError'));
    const stops = [...this.#started].reverse().map(
      ([service, starting]) =>
        () =>
          withTimeout(`Stopping ${service.constructor.name}`, this.#stopTimeout, undefined, (signal) =>
            // A service whose start failed has nothing to stop, and `start` reports that failure.
            starting.then(
              () => service.stop?.(signal),
              () => undefined,
            ),
          ),
    );
    return runAll([...stops, () => this.services.dispose()]);
  }
}
