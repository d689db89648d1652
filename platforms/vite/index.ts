import { readFileSync } from 'node:fs';
import { posix, relative } from 'node:path';
import type { Plugin } from 'vite';
import { decodeText } from '../../core/markup/decode-text.ts';
import { XamlError } from '../../core/markup/diagnostic.ts';
import { AppFiles } from '../headless/app-files.ts';
import { filesNamedIn, packagedFiles } from './app-assets.ts';
import { AppExports, layers, slashed } from './app-sources.ts';
import { dropUnusedFonts, oneFirstChunk } from './bundle-output.ts';
import { compileXaml } from './compile-xaml.ts';
import { codeFrame, showFaultsInOverlay } from './error-overlay.ts';
import { hostConfig } from './host-config.ts';
import { wantsMarkupTypes, writeMarkupTypes } from './markup-types.ts';
import { packageRoot, runsFromSource } from './manifest.ts';
import { ownFileOf } from './own-files.ts';
import { platformFile } from './platform-files.ts';

/** As on Windows, a URI's letter case does not count. One that leaves the root is Vite's to judge. */
function spelledAsOnDisk(uri: string, from: string, root: string): string {
  try {
    return `/${relative(root, new AppFiles(root).pathOf(uri, from))}`;
  } catch {
    return uri;
  }
}

/** These two libraries import Node's modules only when they run in Node, so Vite's warning about that is no fault. */
const unusedNodeImport = /externalized for browser compatibility, imported by ".*\b(harfbuzzjs|canvaskit-wasm)\b/;

/** The Vite plugin that imports `.xaml` files. */
export function skaml(): Plugin {
  let root = process.cwd();
  let exports = new AppExports(root);
  let isHot = false;
  const namedFiles = new Map<string, string>();
  const refresh = (): void => {
    exports = new AppExports(root);
    if (wantsMarkupTypes(root)) writeMarkupTypes(root);
  };
  return {
    name: 'skaml',
    enforce: 'pre',
    config: hostConfig,
    configResolved(config) {
      root = config.root;
      refresh();
    },
    configureServer(server) {
      isHot = server.config.server.hmr !== false;
      showFaultsInOverlay(server);
    },
    watchChange(file) {
      if (/\.(xaml|m?[jt]s)$/.test(file) && !file.includes('/.skaml/')) refresh();
    },
    resolveId(specifier, importer, { ssr }) {
      const own = runsFromSource ? ownFileOf(specifier, !ssr) : undefined;
      if (own || layers.some((layer) => importer?.startsWith(packageRoot + layer))) return own;
      return platformFile(specifier, importer, ssr ? 'desktop' : 'browser');
    },
    onLog: (_, { message }) => !unusedNodeImport.test(message),
    generateBundle(_, bundle) {
      dropUnusedFonts(bundle);
      if (this.environment.config.build.lib) return;
      for (const [fileName, file] of new Map([...packagedFiles(root), ...namedFiles])) {
        this.emitFile({ type: 'asset', fileName, source: readFileSync(file) });
      }
    },
    outputOptions(output) {
      const { consumer, build } = this.environment.config;
      const isOwnChoice = output.codeSplitting !== undefined || output.manualChunks || output.preserveModules;
      return consumer !== 'client' || build.lib || isOwnChoice
        ? undefined
        : { ...output, codeSplitting: oneFirstChunk };
    },
    load(id, options) {
      if (!id.endsWith('.xaml')) return undefined;
      const builtIn = id.startsWith(`${packageRoot}controls/`);
      const file = slashed(relative(builtIn ? packageRoot : root, id));
      const specifierOf = (path: string): string =>
        builtIn ? `./${posix.relative(posix.dirname(file), path)}` : `skaml/internal/${path.replace(/\.ts$/, '')}.js`;
      const spellingOf = (uri: string): string => spelledAsOnDisk(uri, id, root);
      let text = '';
      try {
        this.addWatchFile(id);
        text = decodeText(readFileSync(id), file);
        if (!builtIn && this.environment.mode === 'build') {
          for (const [path, named] of filesNamedIn(text, root)) namedFiles.set(path, named);
        }
        return {
          code: compileXaml(text, {
            file,
            builtIn,
            specifierOf,
            spellingOf,
            hotKey: isHot && !builtIn ? id : undefined,
            appTypesOf: (node) =>
              new Map([...exports.namedIn(node, id)].map(([key, own]) => [key, { ...own, file: slashed(own.file) }])),
            platform: options?.ssr ? 'desktop' : 'browser',
          }),
          moduleType: 'js',
        };
      } catch (error) {
        if (!(error instanceof XamlError)) throw error;
        return this.error({
          message: error.message,
          id,
          loc: { file: id, line: error.line, column: error.column - 1 },
          frame: codeFrame(text, error.line, error.column),
        });
      }
    },
  };
}

export default skaml;
