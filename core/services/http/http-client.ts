import { withTimeout } from '../cancellation.ts';
import type { Logger } from '../hosting/log.ts';
import type { Network } from '../hosting/platform.ts';
import { deserialize, type Schema, serialize } from '../json.ts';

/** A body that can be sent again, after a redirect or a refreshed token. */
export type HttpBody = string | Uint8Array<ArrayBuffer> | Blob | FormData | URLSearchParams;

/** One request on the wire. Each step of a redirect is another. */
export interface HttpRequest {
  readonly url: URL;
  readonly method: string;
  readonly headers: Headers;
  readonly body?: HttpBody;
  readonly signal: AbortSignal;
  readonly credentials?: RequestCredentials;
  /** For a browser, which follows redirects unseen. */
  readonly redirect?: 'error';
  /** True while the request, with every redirect that led to it, has stayed at the endpoint's origin. */
  readonly trusted: boolean;
}

export type HttpHandler = (
  request: HttpRequest,
  next: (request: HttpRequest) => Promise<Response>,
) => Promise<Response>;

export interface HttpClientOptions {
  readonly url: string;
  readonly network: Network;
  /** In milliseconds, for the whole exchange. The default is 30,000. */
  readonly timeout?: number;
  /** Sent to the endpoint's origin only. */
  readonly headers?: Readonly<Record<string, string>>;
  /** Outermost first. */
  readonly handlers?: readonly HttpHandler[];
  readonly log?: Logger;
}

export interface RequestOptions {
  /** Entries that are null or undefined are left out. */
  readonly query?: Readonly<Record<string, string | number | boolean | null | undefined>>;
  readonly headers?: Readonly<Record<string, string>>;
  readonly signal?: AbortSignal;
  readonly timeout?: number;
}

export interface SendOptions extends RequestOptions {
  readonly method?: string;
  readonly body?: HttpBody;
  /** A body to send as JSON. */
  readonly json?: unknown;
}

/** Gives the answer as the type of `schema`; without one, the answer's body is not read. */
interface JsonCall<Arguments extends unknown[]> {
  <T>(...parameters: [...Arguments, options: RequestOptions & { readonly schema: Schema<T> }]): Promise<T>;
  (...parameters: [...Arguments, options?: RequestOptions]): Promise<void>;
}

type JsonCallWithBody = JsonCall<[path: string, json: unknown]>;

type CallOptions = RequestOptions & { readonly schema?: Schema<unknown> };

/** A failed request. Its message has no query, header or body, so it is safe to log. */
export class HttpError extends Error {
  override readonly name = 'HttpError';
  /** Undefined when no answer came. */
  readonly status: number | undefined;
  readonly #response: Response | undefined;

  constructor(message: string, response?: Response) {
    super(message);
    this.status = response?.status;
    this.#response = response;
  }

  /** The answer, with its body unread. */
  get response(): Response | undefined {
    return this.#response;
  }
}

const maxRedirects = 20;
const redirectStatuses = [301, 302, 303, 307, 308];

/** Calls one endpoint. Paths are relative to its address, with or without a leading slash. */
export class HttpClient {
  readonly url: URL;
  readonly #options: HttpClientOptions;

  readonly get = ((path: string, options?: CallOptions) => this.#call('GET', path, undefined, options)) as JsonCall<
    [path: string]
  >;
  readonly delete = ((path: string, options?: CallOptions) =>
    this.#call('DELETE', path, undefined, options)) as JsonCall<[path: string]>;
  readonly post: JsonCallWithBody = this.#callWithBody('POST');
  readonly put: JsonCallWithBody = this.#callWithBody('PUT');
  readonly patch: JsonCallWithBody = this.#callWithBody('PATCH');

  constructor(options: HttpClientOptions) {
    this.url = webAddress(options.url, options.network.baseUrl);
    if (!this.url.pathname.endsWith('/')) this.url.pathname += '/';
    this.#options = options;
  }

  /** A client for the same endpoint with more handlers, inside those that it has. */
  with(...handlers: HttpHandler[]): HttpClient {
    return new HttpClient({ ...this.#options, handlers: [...(this.#options.handlers ?? []), ...handlers] });
  }

  /** Gives the response whatever its status. Its body has arrived in full, so the time-out covers that too. */
  async send(path: string, options: SendOptions = {}): Promise<Response> {
    const { query = {}, json, timeout = this.#options.timeout ?? 30_000 } = options;
    const method = options.method?.toUpperCase() ?? 'GET';
    const url = this.#resolve(path);
    for (const [name, value] of Object.entries(query)) if (value != null) url.searchParams.set(name, String(value));
    const trusted = url.origin === this.url.origin;
    const headers = new Headers(json === undefined ? {} : { 'content-type': 'application/json' });
    for (const [name, value] of Object.entries({ ...(trusted && this.#options.headers), ...options.headers })) {
      setHeader(headers, name, value);
    }
    const body = json === undefined ? options.body : serialize(json);
    return withTimeout(describe(method, url), timeout, options.signal, (signal) =>
      this.#follow({ url, method, headers, body, signal, trusted }),
    );
  }

  #resolve(path: string): URL {
    const url = webAddress(path.replace(/^[\\/]+/, ''), this.url);
    if (url.origin !== this.url.origin) return url;
    for (const [name, value] of this.url.searchParams)
      if (!url.searchParams.has(name)) url.searchParams.set(name, value);
    return url;
  }

  #callWithBody(method: string): JsonCallWithBody {
    const call = (path: string, json: unknown, options?: CallOptions): unknown =>
      this.#call(method, path, json, options);
    return call as JsonCall<[path: string, json: unknown]>;
  }

  async #call(method: string, path: string, json: unknown, options: CallOptions = {}): Promise<unknown> {
    const headers = { accept: 'application/json', ...options.headers };
    const response = await this.send(path, { ...options, method, json, headers });
    const what = describe(method, this.#resolve(path));
    if (!response.ok) throw new HttpError(`${what} was answered with status ${response.status}.`, response);
    return options.schema && deserialize(options.schema, (await response.text()) || 'null', `The answer to ${what}`);
  }

  async #follow(first: HttpRequest): Promise<Response> {
    let request = first;
    for (let count = 0; count <= maxRedirects; count++) {
      const response = await this.#pass({ ...request, headers: new Headers(request.headers) }, 0);
      const location = response.headers.get('location');
      if (!redirectStatuses.includes(response.status) || location === null) return response;
      request = redirected(request, response.status, webAddress(location, request.url));
    }
    throw new HttpError(`${describe(first.method, first.url)} was redirected more than ${maxRedirects} times.`);
  }

  #pass(request: HttpRequest, index: number): Promise<Response> {
    const handler = this.#options.handlers?.[index];
    return handler ? handler(request, (next) => this.#pass(next, index + 1)) : this.#fetch(request);
  }

  async #fetch(request: HttpRequest): Promise<Response> {
    const { url, method, headers, body, signal, credentials, redirect } = request;
    const what = describe(method, url);
    try {
      const response = await this.#options.network.fetch(url, { method, headers, body, signal, credentials, redirect });
      await response.clone().arrayBuffer();
      this.#options.log?.debug('{request} was answered with status {status}', {
        request: what,
        status: response.status,
      });
      return response;
    } catch (error) {
      signal.throwIfAborted();
      const { message, cause } = error as Error & { cause?: { code?: string } };
      throw new HttpError(`${what} got no answer: ${cause?.code ?? message}.`);
    }
  }
}

function redirected(request: HttpRequest, status: number, url: URL): HttpRequest {
  const stays = url.origin === request.url.origin;
  const becomesGet = status === 303 ? request.method !== 'HEAD' : status < 303 && request.method === 'POST';
  if (!stays && !becomesGet && request.body !== undefined) {
    // The body may be a password or a refresh token.
    throw new HttpError(
      `${describe(request.method, request.url)} was redirected to ${url.origin}, which may not have its body.`,
    );
  }
  const headers = new Headers([...request.headers].filter(([name]) => stays || name.startsWith('accept')));
  if (becomesGet) headers.delete('content-type');
  const changes = becomesGet ? { method: 'GET', body: undefined } : {};
  return { ...request, ...changes, url, headers, trusted: request.trusted && stays };
}

function describe(method: string, url: URL): string {
  return `${method} ${url.origin}${url.pathname}`;
}

function webAddress(address: string, base?: string | URL): URL {
  const url = URL.canParse(address, base) ? new URL(address, base) : undefined;
  if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password) return url;
  const shown = address.replace(/[?#].*/, '').replace(/\/\/[^/]*@/, '//…@');
  throw new HttpError(`"${shown}" is not an http or https address, or holds a user name.`);
}

/** Unlike `Headers.set`, it keeps a refused value out of the error. */
export function setHeader(headers: Headers, name: string, value: string): void {
  try {
    headers.set(name, value);
  } catch {
    throw new HttpError(`The header ${name} has a character that HTTP does not allow.`);
  }
}
