import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { ViteDevServer } from 'vite';
import { formatDiagnostic, type Diagnostic } from '../../core/markup/diagnostic.ts';
import { AppFiles, readTextFile } from '../headless/app-files.ts';

/** The lines around a place, with a mark under it. */
export function codeFrame(text: string, line: number, column: number): string {
  const first = Math.max(1, line - 2);
  const lines = text.split(/\r\n?|\n/).slice(first - 1, line + 2);
  return lines
    .flatMap((each, at) => {
      const numbered = `${String(first + at).padStart(4)} | ${each.slice(0, 500)}`;
      const indent = each.slice(0, Math.min(column - 1, 500)).replace(/[^\t]/g, ' ');
      return first + at === line ? [numbered, `     | ${indent}^`] : [numbered];
    })
    .join('\n');
}

/** Only the running page knows all types, members and resources. It sends its faults here, to be shown as Vite's own. */
export function showFaultsInOverlay({ ws, config }: ViteDevServer): void {
  ws.on('skaml:fault', (fault: Diagnostic, client) => {
    if (typeof fault?.file !== 'string') return;
    const { line, column } = fault;
    const isOwn = (path: string): boolean =>
      path.endsWith('.xaml') && new AppFiles(config.root).contains(path) && existsSync(path);
    const file = [resolve(config.root, fault.file), resolve(fault.file)].find(isOwn);
    const message = formatDiagnostic(fault);
    config.logger.error(message);
    const place = file && { id: file, loc: { file, line, column }, frame: codeFrame(readTextFile(file), line, column) };
    client.send({ type: 'error', err: { message, stack: '', plugin: 'skaml', ...place } });
  });
}
