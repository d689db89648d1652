import { anything } from '../properties/basic-types.ts';
import { DependencyObject } from '../properties/dependency-object.ts';
import { event } from '../properties/event-declaration.ts';
import type { TypedEvent } from '../properties/event.ts';
import type { Init } from '../properties/init.ts';
import { property, share } from '../properties/property.ts';
import type { ResourceDictionary } from '../styling/resource-dictionary.ts';
import { resourcesProperty } from '../styling/resource-lookup.ts';
import { elementTheme, type ElementTheme } from '../styling/theme.ts';

export interface UnhandledExceptionEventArgs {
  readonly exception: unknown;
  /** Set it to keep the host from reporting the exception. */
  handled: boolean;
}

/** What `x:Uid` reads, inside a signal effect. The `Localizer` of `skaml/hosting` is one. */
interface UidStrings {
  /** Text by the name of a property, such as `Text` or `ToolTipService.ToolTip`. */
  propertiesFor(uid: string): ReadonlyMap<string, string>;
}

/** What all windows of an app share. It is the root of `App.xaml`. */
export class Application extends DependencyObject {
  /** The one made last. Markup that loads outside any window finds its resources here. */
  static current: Application | null = null;

  static readonly resourcesProperty = share(this, resourcesProperty);
  static readonly requestedThemeProperty = property(this, 'requestedTheme', elementTheme);
  static readonly localizerProperty = property(this, 'localizer', anything);
  static readonly unhandledExceptionEvent = event<UnhandledExceptionEventArgs>(this, 'unhandledException');

  declare resources: ResourceDictionary;
  /** `Default` follows the system. */
  declare requestedTheme: ElementTheme;
  /** Gives the strings for `x:Uid`. */
  declare localizer: UidStrings | null;
  declare readonly unhandledException: TypedEvent<this, UnhandledExceptionEventArgs>;

  constructor(init?: Init<Application>) {
    super();
    Application.current = this;
    this.initialize(init);
  }
}
