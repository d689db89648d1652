import * as oauth from 'oauth4webapi';
import { messageOf } from '../../thrown.ts';
import { withTimeout } from '../cancellation.ts';
import { AuthenticationError, type AuthenticationProvider, checkSecure, type Tokens } from './provider.ts';

/** What a sign-in must remember while the user is with the identity provider. */
export interface PendingSignIn {
  readonly provider: string;
  readonly redirectUri: string;
  readonly state: string;
  readonly nonce: string;
  readonly verifier: string;
}

export interface SignInRequest {
  readonly url: URL;
  readonly pending: PendingSignIn;
}

export interface SignInResponse {
  /** The query that the identity provider sent the user back with. */
  readonly parameters: URLSearchParams;
  readonly pending: PendingSignIn;
}

/** Takes the user to the identity provider and back: `redirectBroker` in a browser, `loopbackBroker` on the desktop. */
export interface SignInBroker {
  /** Undefined when the user comes back without an answer. A broker that leaves the page answers in `resume`. */
  authorize(prepare: (redirectUri: string) => SignInRequest, signal: AbortSignal): Promise<SignInResponse | undefined>;
  resume?(provider: string): SignInResponse | undefined;
  /** Shows a page of the identity provider. */
  visit(url: URL): void | Promise<void>;
}

export interface OidcOptions {
  /** The issuer's address. */
  readonly authority: string;
  /** A public client: an app that users hold can keep no secret. */
  readonly clientId: string;
  readonly broker: SignInBroker;
  /** The default is "openid profile offline_access". */
  readonly scope?: string;
  /** More parameters of the authorization request, such as `audience` or `prompt`. */
  readonly parameters?: Readonly<Record<string, string>>;
  /** Makes logout also open the identity provider's sign-out page, which may send the user on to `returnTo`. */
  readonly endSession?: { readonly returnTo?: string };
  /** The default is "oidc". */
  readonly name?: string;
}

const requestTimeout = 30_000;

/** OpenID Connect, by the authorization code flow with PKCE. */
export function oidcProvider(options: OidcOptions): AuthenticationProvider {
  const { broker, name = 'oidc', scope = 'openid profile offline_access' } = options;
  const issuer = new URL(options.authority);
  checkSecure(issuer, 'The authority');
  const client: oauth.Client = { client_id: options.clientId };
  let discovered: oauth.AuthorizationServer | undefined;

  type Transport = { signal: AbortSignal; [oauth.allowInsecureRequests]: boolean };

  async function call<T>(
    what: string,
    outer: AbortSignal,
    action: (server: oauth.AuthorizationServer, transport: Transport) => Promise<T>,
  ): Promise<T> {
    try {
      return await withTimeout('The request', requestTimeout, outer, async (signal) => {
        const transport = { signal, [oauth.allowInsecureRequests]: issuer.protocol === 'http:' };
        discovered ??= checkEndpoints(
          await oauth.processDiscoveryResponse(issuer, await oauth.discoveryRequest(issuer, transport)),
        );
        return action(discovered, transport);
      });
    } catch (error) {
      outer.throwIfAborted();
      // The library's errors hold whole responses, tokens included, so none is kept as a cause.
      throw new AuthenticationError(`${what} at ${issuer.origin} failed: ${oauthCode(error) ?? messageOf(error)}`);
    }
  }

  async function redeem(response: SignInResponse | undefined, signal: AbortSignal): Promise<Tokens | undefined> {
    if (!response) return undefined;
    const { redirectUri, state, nonce, verifier } = response.pending;
    return call('Signing in', signal, (server, transport) =>
      unlessRefused('access_denied', async () => {
        const callback = oauth.validateAuthResponse(server, client, response.parameters, state);
        const answer = await oauth.authorizationCodeGrantRequest(
          server,
          client,
          oauth.None(),
          callback,
          redirectUri,
          verifier,
          transport,
        );
        return tokensOf(await oauth.processAuthorizationCodeResponse(server, client, answer, { expectedNonce: nonce }));
      }),
    );
  }

  return {
    name,

    async login(_credentials, { signal }) {
      const address = await call('Signing in', signal, async (server) => new URL(server.authorization_endpoint ?? ''));
      const [state, nonce] = [oauth.generateRandomState(), oauth.generateRandomNonce()];
      const verifier = oauth.generateRandomCodeVerifier();
      const challenge = await oauth.calculatePKCECodeChallenge(verifier);
      const prepare = (redirectUri: string): SignInRequest => ({
        pending: { provider: name, redirectUri, state, nonce, verifier },
        url: withQuery(address, {
          // OpenID Connect grants offline access only with consent.
          prompt: scope.split(' ').includes('offline_access') ? 'consent' : undefined,
          ...options.parameters,
          client_id: client.client_id,
          redirect_uri: redirectUri,
          response_type: 'code',
          code_challenge: challenge,
          code_challenge_method: 'S256',
          scope,
          state,
          nonce,
        }),
      });
      return redeem(await broker.authorize(prepare, signal), signal);
    },

    resume: ({ signal }) => redeem(broker.resume?.(name), signal),

    async refresh(tokens, { signal }) {
      const { refreshToken } = tokens;
      if (!refreshToken) return tokens;
      return call('Refreshing the session', signal, (server, transport) =>
        unlessRefused('invalid_grant', async () => {
          const answer = await oauth.refreshTokenGrantRequest(server, client, oauth.None(), refreshToken, transport);
          const fresh = tokensOf(await oauth.processRefreshTokenResponse(server, client, answer));
          return fresh.claims && fresh.claims.sub !== tokens.claims?.sub ? undefined : fresh;
        }),
      );
    },

    logout: (tokens, { signal }) =>
      call('Signing out', signal, async (server, transport) => {
        const token = tokens.refreshToken ?? tokens.accessToken;
        try {
          if (!token || !server.revocation_endpoint) return;
          await oauth.processRevocationResponse(
            await oauth.revocationRequest(server, client, oauth.None(), token, transport),
          );
        } finally {
          if (options.endSession && server.end_session_endpoint) {
            // No id_token_hint: an address ends up in the browser's history and in the list of processes.
            const query = { client_id: client.client_id, post_logout_redirect_uri: options.endSession.returnTo };
            await broker.visit(withQuery(new URL(server.end_session_endpoint), query));
          }
        }
      }),
  };
}

function checkEndpoints(server: oauth.AuthorizationServer): oauth.AuthorizationServer {
  for (const name of ['authorization', 'token', 'revocation', 'end_session'] as const) {
    const address = server[`${name}_endpoint`];
    if (address === undefined) continue;
    if (!/^https?:/.test(address)) throw new AuthenticationError(`its ${name}_endpoint is not a web address`);
    checkSecure(new URL(address), `its ${name}_endpoint`);
  }
  return server;
}

function oauthCode(error: unknown): string | undefined {
  const fromServer = error instanceof oauth.ResponseBodyError || error instanceof oauth.AuthorizationResponseError;
  return fromServer ? error.error : undefined;
}

async function unlessRefused(code: string, action: () => Promise<Tokens | undefined>): Promise<Tokens | undefined> {
  try {
    return await action();
  } catch (error) {
    if (oauthCode(error) === code) return undefined;
    throw error;
  }
}

function tokensOf(answer: oauth.TokenEndpointResponse): Tokens {
  return {
    accessToken: answer.access_token,
    refreshToken: answer.refresh_token,
    idToken: answer.id_token,
    expiresAt: answer.expires_in === undefined ? undefined : Date.now() + answer.expires_in * 1000,
    claims: oauth.getValidatedIdTokenClaims(answer),
  };
}

function withQuery(address: URL, query: Record<string, string | undefined>): URL {
  const url = new URL(address);
  for (const [name, value] of Object.entries(query)) if (value) url.searchParams.set(name, value);
  return url;
}
