// Where each of Skaml's types and resource keys is defined, so that compiled markup imports only what it names.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { systemColorKeys } from '../../controls/themes/system-colors.ts';
import { templateKeys } from '../../controls/themes/template-keys.ts';

/** Paths are from `packageRoot`, with forward slashes and the extensions of the source. */
interface Manifest {
  readonly types: Readonly<Record<string, string>>;
  readonly resources: Readonly<Record<string, string>>;
  /** The names that an event has on any type. */
  readonly events: readonly string[];
}

/** The folder that holds `core` and `controls`: the checkout, or `dist` in the built package. */
export const packageRoot = fileURLToPath(new URL('../../', import.meta.url)).replaceAll('\\', '/');
export const runsFromSource = import.meta.url.endsWith('.ts');

const notForMarkup = /^core\/(services|mvux)\//;
/** A design system's keys exist only in the apps that choose it. */
const designSystem = /^controls\/themes\/[^/]+\//;
/** What a part of a template has for itself is no built-in resource. */
const resourcesOfPart = /<(\w+\.Resources)>[^]*?<\/\1>/g;

export function scanSource(): Manifest {
  const types: Record<string, string> = {};
  const resources: Record<string, string> = {};
  const events = new Set<string>();
  for (const [key] of templateKeys()) resources[key] = 'controls/themes/template-resources.ts';
  for (const key of systemColorKeys) resources[key] = 'controls/themes/system-brushes.ts';
  for (const folder of ['core', 'controls']) {
    for (const name of readdirSync(join(packageRoot, folder), { recursive: true, encoding: 'utf8' }).sort()) {
      const path = `${folder}/${name.replaceAll('\\', '/')}`;
      const isCode = path.endsWith('.ts') && !notForMarkup.test(path);
      if (!isCode && !(path.endsWith('.xaml') && !designSystem.test(path))) continue;
      const text = readFileSync(join(packageRoot, path), 'utf8');
      const names = isCode
        ? text.matchAll(/^export (?:abstract )?class (\w+)/gm)
        : text.replace(resourcesOfPart, '').matchAll(/x:Key="([^"]+)"/g);
      for (const [, found] of names) (isCode ? types : resources)[found] = path;
      for (const [, found] of text.matchAll(/static readonly (\w+)Event =/g)) events.add(found);
    }
  }
  return { types, resources, events: [...events] };
}

let manifest: Manifest | undefined;

export function loadManifest(): Manifest {
  return (manifest ??= runsFromSource
    ? scanSource()
    : JSON.parse(readFileSync(join(packageRoot, 'manifest.json'), 'utf8')));
}
