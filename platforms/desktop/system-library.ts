import koffi, { type LibraryHandle } from 'koffi';
import { WindowError } from './window-error.ts';

export type Pointer = bigint;

type Result<Signature> = Signature extends `void*(${string}`
  ? Pointer | null
  : Signature extends `str(${string}`
    ? string | null
    : number;

type Functions<Signatures> = {
  readonly [Name in keyof Signatures]: (...parameters: unknown[]) => Result<Signatures[Name]>;
};

/** The first of these shared libraries that loads. */
export function loadLibrary(files: readonly string[], remedy: string): LibraryHandle {
  let cause: unknown;
  for (const file of files) {
    try {
      return koffi.load(file);
    } catch (error) {
      cause ??= error;
    }
  }
  throw new WindowError('missing-library', `Cannot open a window: ${files[0]} is missing. ${remedy}`, { cause });
}

/** Binds C functions, each given as `result(parameters)`. One that the library lacks means that it is too old. */
export function bind<const Signatures extends Record<string, string>>(
  library: LibraryHandle,
  signatures: Signatures,
  remedy = 'Update the system.',
): Functions<Signatures> {
  const functions = Object.entries(signatures).map(([name, signature]) => {
    try {
      return [name, library.func(signature.replace('(', ` ${name}(`))];
    } catch (cause) {
      throw new WindowError('missing-library', `Cannot open a window: ${name} is missing. ${remedy}`, { cause });
    }
  });
  return Object.fromEntries(functions) as Functions<Signatures>;
}

/** A C function pointer that calls `callback` until it is given to `koffi.unregister`. */
export function nativeCallback(
  result: string,
  parameters: string[],
  callback: (...values: never[]) => unknown,
): Pointer {
  return koffi.register(callback, koffi.pointer(koffi.proto(result, parameters)));
}

/** Native memory itself, not a copy. */
export function memoryAt(pointer: Pointer, length: number): Buffer {
  return Buffer.from(koffi.view(pointer, length));
}

/** Remembers the first result. A failure is tried again. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
