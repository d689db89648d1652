import { computed, signal } from '@preact/signals-core';
import { TypedEvent } from '../../properties/event.ts';
import { untilAborted, withTimeout } from '../cancellation.ts';
import type { Logger } from '../hosting/log.ts';
import type { FileStore } from '../storage/file-store.ts';
import {
  AuthenticationError,
  type AuthenticationProvider,
  type Credentials,
  type ProviderContext,
  type Tokens,
} from './provider.ts';
import type { Session, SessionStore } from './session-store.ts';

/** One call into a provider: its context, and the tokens that arrive as cookies meanwhile. */
export interface Exchange {
  readonly context: ProviderContext;
  readonly captured: Tokens;
}

interface AuthenticationParts {
  readonly providers: readonly AuthenticationProvider[];
  readonly sessions: SessionStore;
  readonly store: Pick<FileStore, 'lock'>;
  readonly log: Logger;
  exchange(tokens: Tokens, signal: AbortSignal): Exchange;
}

export interface LoginOptions {
  /** Needed when there are several. */
  readonly provider?: string;
  readonly signal?: AbortSignal;
}

const providerTimeout = 60_000;

/** Keys of the members that the HTTP handler and the host use, which the package does not export. */
export const renew = Symbol('renew');
export const resume = Symbol('resume');

export function hasExpired({ tokens }: Session): boolean {
  return tokens.expiresAt !== undefined && tokens.expiresAt <= Date.now();
}

/** Signs the user in and out, and keeps the session alive. A binding or effect that reads it follows changes. */
export class AuthenticationService {
  readonly #parts: AuthenticationParts;
  readonly #resumeError = signal<Error | undefined>(undefined);
  /** Aborts the sign-in and the refresh in flight when the user signs out. */
  #work = new AbortController();
  #renewal: { readonly from: Session; readonly done: Promise<void> } | undefined;

  // Private, because a logger that prints a computed signal prints the signals that it read, tokens included.
  readonly #isAuthenticated = computed(() => !!this.#parts.sessions.current);
  readonly #claims = computed(() => this.#parts.sessions.current?.tokens.claims);

  /** Raised on logout, and when the server ends the session. */
  readonly loggedOut = new TypedEvent<AuthenticationService, undefined>();

  /** @internal */
  constructor(parts: AuthenticationParts) {
    this.#parts = parts;
    let wasAuthenticated = false;
    this.#isAuthenticated.subscribe((authenticated) => {
      const ended = wasAuthenticated && !authenticated;
      wasAuthenticated = authenticated;
      if (ended) this.loggedOut.raise(this, undefined);
    });
  }

  get isAuthenticated(): boolean {
    return this.#isAuthenticated.value;
  }

  /** What the provider said of the user. */
  get claims(): Tokens['claims'] {
    return this.#claims.value;
  }

  /** Why a sign-in that left the page failed on its return. */
  get resumeError(): Error | undefined {
    return this.#resumeError.value;
  }

  get providers(): string[] {
    return this.#parts.providers.map(({ name }) => name);
  }

  /** False when the provider or the user refuses. */
  async login(credentials: Credentials = {}, options: LoginOptions = {}): Promise<boolean> {
    const { providers } = this.#parts;
    const name = options.provider ?? (providers.length === 1 ? providers[0].name : undefined);
    const provider = this.#providerNamed(name);
    if (!provider) throw new AuthenticationError(`Give login one of these providers: ${this.providers.join(', ')}.`);
    this.#resumeError.value = undefined;
    return this.#signIn(provider, options.signal, (context) => provider.login(credentials, context));
  }

  /** Renews the tokens and says whether the user is still signed in. A fault, such as no network, keeps the session. */
  async refresh(signal?: AbortSignal): Promise<boolean> {
    const session = this.#parts.sessions.current;
    if (session) await untilAborted(this[renew](session, hasExpired(session)), signal);
    return this.#isAuthenticated.peek();
  }

  /** Forgets the tokens at once, then tells the provider. The user is signed out even if that cannot be reached. */
  async logout(): Promise<void> {
    const { sessions, log } = this.#parts;
    const session = sessions.current;
    this.#work.abort(new DOMException('The user signed out.', 'AbortError'));
    this.#work = new AbortController();
    if (!session) return;
    await sessions.end();
    log.info('Signed out of {provider}', { provider: session.provider });
    try {
      await withTimeout('Signing out', providerTimeout, undefined, (signal) =>
        this.#providerNamed(session.provider)?.logout?.(
          session.tokens,
          this.#parts.exchange(session.tokens, signal).context,
        ),
      );
    } catch (error) {
      // An app's own error may quote a token, so only its kind is logged.
      const kind = error instanceof Error ? error.name : typeof error;
      log.warn('{provider} could not be told of the sign-out ({kind}).', { provider: session.provider, kind });
    }
  }

  /** A token that has not expired, for what does not go through an endpoint, such as a WebSocket. */
  async getAccessToken(signal?: AbortSignal): Promise<string | undefined> {
    const { sessions } = this.#parts;
    if (sessions.current && hasExpired(sessions.current)) await this.refresh(signal);
    return sessions.current?.tokens.accessToken;
  }

  /** Ends a sign-in that is waiting. A refresh may finish first, as the server may already have replaced its token. */
  async dispose(): Promise<void> {
    await Promise.allSettled([this.#renewal?.done]);
    this.#work.abort(new DOMException('The host has stopped.', 'AbortError'));
  }

  async [resume](signal: AbortSignal): Promise<void> {
    for (const provider of this.#parts.providers) {
      try {
        await this.#signIn(provider, signal, async (context) => provider.resume?.(context));
      } catch (error) {
        signal.throwIfAborted();
        this.#resumeError.value = error instanceof Error ? error : new AuthenticationError(String(error));
        this.#parts.log.warn('Signing in with {provider} could not be finished.', { provider: provider.name });
      }
    }
  }

  /** Replaces the tokens of `stale`, unless that has happened. All who hold the same ones share one refresh. */
  [renew](stale: Session, unusable: boolean): Promise<void> {
    if (this.#renewal && isSame(this.#renewal.from, stale)) return this.#renewal.done;
    const { signal } = this.#work;
    // A refresh token may be good for one use only, so other windows and tabs wait too.
    const done = this.#parts.store
      .lock('refresh', () => this.#refreshAlone(stale, unusable, signal))
      .catch((error) => {
        if (!signal.aborted) throw error;
      })
      .finally(() => {
        if (this.#renewal?.done === done) this.#renewal = undefined;
      });
    this.#renewal = { from: stale, done };
    return done;
  }

  async #refreshAlone(stale: Session, unusable: boolean, outer: AbortSignal): Promise<void> {
    const { sessions, log } = this.#parts;
    await sessions.reload();
    if (!isSame(sessions.current, stale)) return;
    const provider = this.#providerNamed(stale.provider);
    const changes = await withTimeout('Refreshing the session', providerTimeout, outer, async (signal) => {
      if (!provider?.refresh) return provider && stale.tokens;
      const { context, captured } = this.#parts.exchange(stale.tokens, signal);
      const tokens = await provider.refresh(stale.tokens, context);
      if (!tokens || tokens === stale.tokens) return tokens;
      const given = Object.entries(tokens).filter(([, value]) => value !== undefined);
      return { expiresAt: undefined, ...captured, ...Object.fromEntries(given) };
    });
    if (changes === stale.tokens && !unusable) return;
    await sessions.revise(stale, changes === stale.tokens ? undefined : changes);
    log.info(sessions.current ? 'Refreshed the session' : 'The session has ended');
  }

  async #signIn(
    { name }: AuthenticationProvider,
    caller: AbortSignal | undefined,
    ask: (context: ProviderContext) => Promise<Tokens | undefined>,
  ): Promise<boolean> {
    const signal = AbortSignal.any(caller ? [caller, this.#work.signal] : [this.#work.signal]);
    signal.throwIfAborted();
    const { context, captured } = this.#parts.exchange({}, signal);
    const tokens = await untilAborted(ask(context), signal);
    if (!tokens) return false;
    const work = this.#work;
    await this.#parts.sessions.begin(name, { ...captured, ...tokens });
    if (work !== this.#work) {
      await this.#parts.sessions.end();
      return false;
    }
    this.#parts.log.info('Signed in with {provider}', { provider: name });
    return true;
  }

  #providerNamed(name: string | undefined): AuthenticationProvider | undefined {
    return this.#parts.providers.find((provider) => provider.name === name);
  }
}

function isSame(session: Session | undefined, other: Session): boolean {
  return session?.id === other.id && session.revision === other.revision;
}
