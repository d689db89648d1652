export { launch, type LaunchOptions } from './launch.ts';
export type { RoleQuery } from './role-query.ts';
export type { PointerOptions, Target, TestApp, TestHost } from './test-app.ts';
export { comparePixels, matchGolden, type GoldenOptions, type PixelComparison } from './golden.ts';
export { screenshotMatchers, type ScreenshotMatchers, type ScreenshotOptions } from './screenshot-matchers.ts';
export { encodePng } from './png.ts';
export type { BackendName } from './targets.ts';
