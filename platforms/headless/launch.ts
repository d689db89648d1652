import { dirname } from 'node:path';
import type { LoadOptions } from '../../core/markup/build-context.ts';
import type { Diagnostic } from '../../core/markup/diagnostic.ts';
import { UIElement } from '../../core/tree/ui-element.ts';
import { createSurface, type ThemeName } from '../../controls/themes/themed-surface.ts';
import { elementOf, withOptions, type Root, type RootOptions } from '../root.ts';
import { AppFiles, readTextFile } from './app-files.ts';
import { HeadlessHost, type RegionOptions } from './headless-host.ts';
import { createTarget, type BackendName } from './targets.ts';
import { pixelSize, TestApp } from './test-app.ts';

export interface LaunchOptions extends RootOptions, RegionOptions {
  /** Give one of `xaml`, `file` and `root`. */
  readonly xaml?: string;
  readonly file?: string;
  /** An element, or an imported `.xaml` file. */
  readonly root?: Root;
  /** 800 × 600 by default. */
  readonly size?: readonly [width: number, height: number];
  readonly scale?: number;
  readonly theme?: ThemeName;
  /** As if the user had chosen the system's contrast theme, light or dark. */
  readonly highContrast?: boolean;
  /** The user's text size, where 1 is the normal one. */
  readonly textScale?: number;
  readonly backend?: BackendName;
  /** Reports unknown names, bad values and missing code, and draws the rest. */
  readonly preview?: boolean;
  /** The folder that `ms-appx:///` names. The default is that of `file`, or the working folder. */
  readonly assets?: string;
  /** Plays the controls' own transitions on the test clock. Otherwise they jump to their end. */
  readonly transitions?: boolean;
  /** Draws what no loaded font covers with the machine's fonts, so that the picture depends on the machine. */
  readonly systemFonts?: boolean;
}

/** Runs a page without a screen, and resolves after its first settled frame. */
export async function launch(page: Root | LaunchOptions, more?: Omit<LaunchOptions, 'root'>): Promise<TestApp> {
  const options = withOptions(page, more);
  const { file, size: [width, height] = [800, 600], scale = 1, theme = 'light', backend = 'napi' } = options;
  if (((options.xaml ?? file) === undefined) === (options.root === undefined)) {
    throw new TypeError('launch needs one of "xaml", "file" and "root".');
  }
  const [pixelWidth, pixelHeight] = pixelSize(width, height, scale);
  if (pixelWidth === 0 || pixelHeight === 0) {
    throw new RangeError(
      `A window of ${width} × ${height} at a scale of ${scale} has no pixels. Give a larger "size".`,
    );
  }
  const files = new AppFiles(options.assets ?? (file ? dirname(file) : '.'));
  const host = new HeadlessHost(files, options.systemFonts, options);
  const surface = createSurface(host, theme, options.application);
  const [target] = await Promise.all([createTarget(backend, pixelWidth, pixelHeight), surface.fonts.ready()]);
  const app = new TestApp(surface, host, target);
  try {
    const loading = { ...options, onDiagnostic: (diagnostic: Diagnostic) => surface.report(diagnostic) };
    const root = options.root ?? (await loadRoot(loading, files));
    const element = root && elementOf(root, loading);
    surface.highContrast = options.highContrast ?? false;
    surface.textScale = options.textScale ?? 1;
    surface.decorativeMotion = options.transitions ?? false;
    surface.resize({ width: pixelWidth / scale, height: pixelHeight / scale }, scale);
    surface.setContent(element);
    await app.settle();
    return app;
  } catch (error) {
    app.dispose();
    throw error;
  }
}

async function loadRoot(options: LaunchOptions & LoadOptions, files: AppFiles): Promise<UIElement | null> {
  const { loadXaml } = await import('../../controls/load-xaml.ts');
  const { file } = options;
  const root = loadXaml<unknown>(options.xaml ?? readTextFile(file!), { ...options, readXaml: files.readXaml });
  if (root === null || root instanceof UIElement) return root;
  throw new TypeError(
    `The root of ${file ?? 'the markup'} is a ${root?.constructor.name}. Only an element can be shown.`,
  );
}
