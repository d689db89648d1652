// Keeps an app's download small.
import { posix } from 'node:path';
import type { Rolldown } from 'vite';
import { layers } from './app-sources.ts';
import { packageRoot } from './manifest.ts';

/** Left alone, what the start shares with the parts that load later is cut into a dozen files, which gzip a tenth worse. */
export const oneFirstChunk = {
  groups: [
    {
      name: 'skaml',
      tags: ['$initial' as const],
      test: (id: string): boolean => layers.some((layer) => id.startsWith(packageRoot + layer)),
    },
  ],
};

/** Vite copies a file that a module names even when the module is then shaken out, as an unused design system is. */
export function dropUnusedFonts(bundle: Rolldown.OutputBundle): void {
  const scripts = Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? [file.code] : []));
  for (const [name, file] of Object.entries(bundle)) {
    const isOwnFont =
      file.type === 'asset' && file.originalFileNames.some((path) => path.includes('renderer/text/fonts/'));
    if (isOwnFont && !scripts.some((code) => code.includes(posix.basename(name)))) delete bundle[name];
  }
}
