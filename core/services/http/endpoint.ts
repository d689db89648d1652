import { messageOf } from '../../thrown.ts';
import { Token } from '../container/token.ts';
import type { ServiceProvider } from '../container/service-provider.ts';
import type { HostContext, HostFeature } from '../hosting/host-builder.ts';
import { isRecord } from '../json.ts';
import { HttpClient, type HttpHandler } from './http-client.ts';

/** The token of an {@link HttpClient}. Its name is the configuration section with its Url, Timeout and Headers. */
export class Endpoint extends Token<HttpClient> {
  /** @internal */
  readonly handlers: ((services: ServiceProvider) => readonly HttpHandler[]) | undefined;

  constructor(section: string, handlers?: (services: ServiceProvider) => readonly HttpHandler[]) {
    super(section);
    this.handlers = handlers;
  }
}

/** Registers a client for each endpoint. Their settings are checked while the host is built. */
export function http(...endpoints: Endpoint[]): HostFeature {
  return (context) => {
    for (const endpoint of endpoints) {
      const client = clientOf(endpoint, context);
      // Registering an endpoint again must not drop the authorization that it was given.
      if (context.services.registrationsOf(endpoint).length > 0) continue;
      context.services.addSingleton(endpoint, (services) => client.with(...(endpoint.handlers?.(services) ?? [])));
    }
  };
}

/** The endpoint as configured, without handlers. */
export function clientOf({ name }: Endpoint, { configuration, platform, log }: HostContext): HttpClient {
  const refuse = (reason: string): never => {
    throw new TypeError(`The endpoint ${configuration.describe(name)} is not valid. ${reason}`);
  };
  const url = configuration.get(`${name}:Url`);
  const timeout = configuration.get(`${name}:Timeout`) ?? undefined;
  const headers = configuration.get(`${name}:Headers`) ?? {};
  if (typeof url !== 'string') return refuse('It needs a "Url".');
  if (timeout !== undefined && !(typeof timeout === 'number' && timeout > 0)) {
    return refuse('"Timeout" must be a positive number of milliseconds.');
  }
  if (!isRecord(headers) || Object.values(headers).some((value) => typeof value !== 'string')) {
    return refuse('"Headers" must be an object of strings.');
  }
  try {
    const { network } = platform;
    return new HttpClient({
      url,
      timeout,
      headers: headers as Record<string, string>,
      network,
      log: log('Skaml.Http'),
    });
  } catch (error) {
    return refuse(messageOf(error));
  }
}
