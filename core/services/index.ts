export { authentication, type AuthenticationOptions } from './authentication/authentication-feature.ts';
export { AuthenticationService, type LoginOptions } from './authentication/authentication-service.ts';
export { type Authorization, cookieAuthorization, headerAuthorization } from './authentication/authorization.ts';
export {
  type OidcOptions,
  oidcProvider,
  type SignInBroker,
  type SignInRequest,
  type SignInResponse,
} from './authentication/oidc-provider.ts';
export {
  AuthenticationError,
  type AuthenticationProvider,
  type Credentials,
  type ProviderContext,
  type Tokens,
} from './authentication/provider.ts';
export { appSettings, settings } from './configuration/app-settings.ts';
export { Configuration } from './configuration/configuration.ts';
export { Section, sections } from './configuration/section.ts';
export { type WritableOptions, WritableSection, writableSections } from './configuration/writable-options.ts';
export { ServiceCollection, type ServiceFactory } from './container/service-collection.ts';
export { ServiceError, ServiceProvider } from './container/service-provider.ts';
export { type Injectable, named, type ServiceKey, Token } from './container/token.ts';
export { HostEnvironment } from './hosting/environment.ts';
export { type Host, HostedService } from './hosting/host.ts';
export { HostBuilder, type HostContext, type HostFeature } from './hosting/host-builder.ts';
export { startInWindow } from './hosting/in-window.ts';
export { Log, type Logger } from './hosting/log.ts';
export { logging, type LoggingOptions } from './hosting/logging.ts';
export type { AddressBar, HostPlatform } from './hosting/platform.ts';
export { Endpoint, http } from './http/endpoint.ts';
export {
  HttpClient,
  HttpError,
  type HttpHandler,
  type HttpRequest,
  type RequestOptions,
  type SendOptions,
  type HttpClientOptions,
  type HttpBody,
} from './http/http-client.ts';
export { deserialize, type Schema, serialize, ValidationError } from './json.ts';
export { localization, type LocalizationOptions, Localizer } from './localization/localizer.ts';
export { ApplicationData } from './storage/application-data.ts';
export { FileIO } from './storage/file-io.ts';
export type { SettingsContainer } from './storage/settings-container.ts';
export { StorageError, type StorageErrorCode } from './storage/storage-error.ts';
export { storage } from './storage/storage-feature.ts';
export {
  type CreationCollisionOption,
  type NameCollisionOption,
  StorageFile,
  StorageFolder,
  type StorageItem,
} from './storage/storage-item.ts';
export { type AppTheme, ThemeService, themeSwitching } from './theme-service.ts';
