import { type Signal, signal } from '@preact/signals-core';
import { messageOf } from '../thrown.ts';
import type { FrameworkElement } from '../tree/framework-element.ts';
import type { Surface } from '../tree/surface.ts';
import type { HostFeature } from './hosting/host-builder.ts';
import { WindowLink } from './hosting/in-window.ts';
import type { Logger } from './hosting/log.ts';
import type { SettingsContainer } from './storage/settings-container.ts';
import { applicationDataOf } from './storage/storage-feature.ts';

export type AppTheme = 'light' | 'dark' | 'system';

const themes: readonly AppTheme[] = ['light', 'dark', 'system'];

/** The user's choice of theme, remembered across launches. */
export class ThemeService {
  /** Set it, or bind to it in both directions; each change is saved. */
  readonly theme: Signal<AppTheme>;

  /** @internal */
  constructor(settings: SettingsContainer, log: Logger, initial: AppTheme = 'system') {
    let last = themes.find((theme) => theme === settings.get('theme')) ?? initial;
    this.theme = signal(last);
    this.theme.subscribe((theme) => {
      if (theme === last) return;
      if (!themes.includes(theme)) {
        this.theme.value = last;
        log.error('"{theme}" is not a theme. Use light, dark or system.', { theme });
        return;
      }
      last = theme;
      settings
        .set('theme', theme)
        .catch((error) => log.warn('The theme could not be saved: {reason}', { reason: messageOf(error) }));
    });
  }
}

/** Registers {@link ThemeService}. `initial` holds until the user chooses. */
export function themeSwitching(initial: AppTheme = 'system'): HostFeature {
  return async (context) => {
    const settings = await (await applicationDataOf(context)).openSettings('preferences');
    const service = new ThemeService(settings, context.log('Skaml.Theme'), initial);
    context.services.addInstance(ThemeService, service).addInstance(WindowLink, (surface) => follow(surface, service));
  };
}

function follow({ application, content }: Surface, { theme }: ThemeService): () => void {
  const target = application ?? (content as FrameworkElement);
  return theme.subscribe((chosen) => {
    target.requestedTheme = chosen === 'light' ? 'Light' : chosen === 'dark' ? 'Dark' : 'Default';
  });
}
