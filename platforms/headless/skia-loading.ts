import type { CanvasKit } from 'canvaskit-wasm';
import { createRequire } from 'node:module';
import { LibraryError } from '../../renderer/library-error.ts';

const require = createRequire(import.meta.url);

/** Loads @napi-rs/canvas without its slow scan of the system's fonts, which `GlobalFonts` can still be asked for. */
export function loadNapiCanvas(): typeof import('@napi-rs/canvas') {
  const setting = process.env.DISABLE_SYSTEM_FONTS_LOAD;
  process.env.DISABLE_SYSTEM_FONTS_LOAD = '1';
  try {
    return require('@napi-rs/canvas');
  } finally {
    if (setting === undefined) delete process.env.DISABLE_SYSTEM_FONTS_LOAD;
    else process.env.DISABLE_SYSTEM_FONTS_LOAD = setting;
  }
}

let canvasKit: Promise<CanvasKit> | undefined;

async function startCanvasKit(): Promise<CanvasKit> {
  try {
    return await require('canvaskit-wasm')();
  } catch (cause) {
    throw new LibraryError('CanvasKit did not load. Install canvaskit-wasm again, or use the napi back end', cause);
  }
}

/** One instance serves the whole process. */
export function loadCanvasKit(): Promise<CanvasKit> {
  return (canvasKit ??= startCanvasKit());
}
