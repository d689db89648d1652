/** A WebAssembly library did not load. The message says all; a stack would show only the library's loader. */
export class LibraryError extends Error {
  override readonly name = 'LibraryError';

  constructor(consequence: string, cause: unknown) {
    super(`${consequence}: ${reasonOf(cause)}`, { cause });
  }
}

/** An error's message as the end of a sentence, without what Emscripten's loaders put around it. */
export function reasonOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error))
    .replace(/^Aborted\((.*)\).*/s, '$1')
    .replace(/\.$/, '');
}
