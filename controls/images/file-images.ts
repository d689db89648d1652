// The image sources that load a file.
import type { Size } from '../../renderer/geometry.ts';
import { diagnostic, MarkupFault } from '../../core/markup/diagnostic.ts';
import { count, enumeration, instanceOf, length, string, type ValueOf } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import { property, type Property } from '../../core/properties/property.ts';
import { messageOf } from '../../core/thrown.ts';
import type { Surface } from '../../core/tree/surface.ts';
import { placeInApp } from '../../core/tree/traversal.ts';
import { announceLoad, ImageSource, type ImageFailedEventArgs, type Picture } from './image-source.ts';
import { loadPicture, type PictureRequest } from './picture-loading.ts';

const decodePixelType = enumeration('DecodePixelType', ['Physical', 'Logical']);

/** What a URI may mean, best first. A relative one starts from the markup's folder, or else from the app's root. */
function meanings(uri: string, markup: string): string[] {
  if (/^[a-z][\w+.-]+:/i.test(uri)) return [uri];
  const path = uri.replaceAll('\\', '/');
  const rooted = `ms-appx:///${path.replace(/^(?:\.{0,2}\/)+/, '')}`;
  if (path.startsWith('/')) return [rooted];
  if (/^https?:/i.test(markup)) return [new URL(path, markup).href, rooted];
  const folders = markup.split('/').slice(0, -1).map(encodeURIComponent);
  const [, dots, rest] = /^((?:\.{1,2}\/)*)(.*)$/s.exec(path)!;
  for (const step of dots.split('/')) if (step === '..') folders.pop();
  return [...new Set([`ms-appx:///${[...folders, rest].join('/')}`, rooted])];
}

/** Loads while it is in a window, and again when the window's scale changes. */
abstract class FileImage extends ImageSource {
  static readonly uriSourceProperty = property(this, 'uriSource', string);

  /** `ms-appx:///Assets/logo.png`, a relative path, or a `data:` or web URI. */
  declare uriSource: string;

  /** What `picture` or `failure` answers, or will. */
  #wanted: PictureRequest | null = null;
  #stopWatching: (() => void) | null = null;

  override onConnected(surface: Surface): void {
    this.#stopWatching = surface.changed.add(() => this.#load());
    this.#load();
  }

  override onDisconnected(): void {
    this.#stopWatching?.();
    if (!this.picture) this.#wanted = null;
  }

  /** @internal */
  protected abstract decoding(scale: number): Pick<PictureRequest, 'size' | 'density'>;

  protected override onPropertyChanged(changed: Property): void {
    if (changed.inherits || changed.isReadOnly) return;
    if (changed === FileImage.uriSourceProperty) {
      this.#wanted = null;
      this.settle(null);
    }
    this.#load();
  }

  #load(): void {
    const { surface } = this;
    const uri = this.uriSource.trim();
    if (!surface || !uri) return;
    const file = placeInApp(this)?.file ?? '';
    const uris = meanings(uri, surface.host.appPathOf?.(file) ?? file);
    const request = { uris, scale: surface.scale, ...this.decoding(surface.scale) };
    if (JSON.stringify(request) === JSON.stringify(this.#wanted)) return;
    this.#wanted = request;
    const loaded = loadPicture(surface.host, request);
    if (!(loaded instanceof Promise)) return this.settle(loaded);
    const fail = (error: unknown): void => {
      const cause = messageOf(error).replace(/\.$/, '');
      const errorMessage = `The image ${uri.length > 200 ? `${uri.slice(0, 60)}…` : uri} cannot be shown: ${cause}.`;
      surface.report(
        diagnostic(error instanceof MarkupFault ? error.code : 'missing-asset', errorMessage, placeInApp(this)),
      );
      this.settle(null, { errorMessage });
    };
    void surface.track(
      loaded.then(
        (picture) => this.#wanted === request && surface.guard(() => this.settle(picture)),
        (error) => this.#wanted === request && surface.guard(() => fail(error)),
      ),
    );
  }
}

/** A PNG, JPEG, WebP or GIF file. An animation shows its first frame. */
export class BitmapImage extends FileImage {
  static readonly decodePixelWidthProperty = property(this, 'decodePixelWidth', count);
  static readonly decodePixelHeightProperty = property(this, 'decodePixelHeight', count);
  static readonly decodePixelTypeProperty = property(this, 'decodePixelType', decodePixelType);
  static readonly pixelWidthProperty = property(this, 'pixelWidth', count, { readOnly: true });
  static readonly pixelHeightProperty = property(this, 'pixelHeight', count, { readOnly: true });
  static readonly imageOpenedEvent = event(this, 'imageOpened');
  static readonly imageFailedEvent = event<ImageFailedEventArgs>(this, 'imageFailed');

  /** Its width in layout. A larger file is kept in memory at under twice this. 0 follows the height or the file. */
  declare decodePixelWidth: number;
  declare decodePixelHeight: number;
  /** `Logical` keeps as many more pixels as the window's scale needs. */
  declare decodePixelType: ValueOf<typeof decodePixelType>;
  /** Of the file. 0 until it has loaded. */
  declare readonly pixelWidth: number;
  declare readonly pixelHeight: number;
  declare readonly imageOpened: TypedEvent<this>;
  declare readonly imageFailed: TypedEvent<this, ImageFailedEventArgs>;

  constructor(init?: string | Init<BitmapImage>) {
    super();
    this.initialize(typeof init === 'string' ? ({ uriSource: init } as Init<BitmapImage>) : init);
  }

  protected decoding(scale: number): { size: Size; density: number } {
    const size = { width: this.decodePixelWidth, height: this.decodePixelHeight };
    return { size, density: this.decodePixelType === 'Logical' ? scale : 1 };
  }

  protected override settle(picture: Picture | null, failure: ImageFailedEventArgs | null = null): void {
    super.settle(picture, failure);
    this.setValue(BitmapImage.pixelWidthProperty, Math.round(picture?.pixelSize.width ?? 0));
    this.setValue(BitmapImage.pixelHeightProperty, Math.round(picture?.pixelSize.height ?? 0));
    announceLoad(this, this, BitmapImage.imageOpenedEvent, BitmapImage.imageFailedEvent);
  }
}

/** An SVG file, drawn anew for each size that it is shown at. */
export class SvgImageSource extends FileImage {
  static readonly rasterizePixelWidthProperty = property(this, 'rasterizePixelWidth', length, { default: NaN });
  static readonly rasterizePixelHeightProperty = property(this, 'rasterizePixelHeight', length, { default: NaN });
  static readonly openedEvent = event(this, 'opened');
  static readonly openFailedEvent = event<ImageFailedEventArgs>(this, 'openFailed');

  /** Draws it once at this width, and stretches that bitmap. */
  declare rasterizePixelWidth: number;
  declare rasterizePixelHeight: number;
  declare readonly opened: TypedEvent<this>;
  declare readonly openFailed: TypedEvent<this, ImageFailedEventArgs>;

  constructor(init?: string | Init<SvgImageSource>) {
    super();
    this.initialize(typeof init === 'string' ? ({ uriSource: init } as Init<SvgImageSource>) : init);
  }

  protected decoding(scale: number): { size: Size; density: number } {
    return { size: { width: this.rasterizePixelWidth || 0, height: this.rasterizePixelHeight || 0 }, density: scale };
  }

  protected override settle(picture: Picture | null, failure: ImageFailedEventArgs | null = null): void {
    super.settle(picture, failure);
    announceLoad(this, this, SvgImageSource.openedEvent, SvgImageSource.openFailedEvent);
  }
}

/** An image source, or the URI of a file. */
export const imageSourceType = instanceOf<ImageSource>(
  'ImageSource',
  () => ImageSource,
  (value) => {
    if (typeof value !== 'string' && !(value instanceof URL)) return undefined;
    const uri = String(value);
    return /\.svgz?(?:[?#]|$)/i.test(uri) ? new SvgImageSource(uri) : new BitmapImage(uri);
  },
);
