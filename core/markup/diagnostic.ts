/** Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

const alwaysFatal = ['syntax', 'limit'] as const;
const fatalOutsidePreview = [
  'unknown-type',
  'unknown-member',
  'unknown-resource',
  'bad-value',
  'missing-code',
] as const;

export type DiagnosticCode =
  | (typeof alwaysFatal)[number]
  | (typeof fatalOutsidePreview)[number]
  | 'unsupported'
  | 'binding'
  | 'missing-asset'
  | 'missing-glyph';

export interface Diagnostic extends Place {
  readonly code: DiagnosticCode;
  readonly message: string;
}

/** The place of something that no markup made. */
export const inCode: Place = { file: '<code>', line: 0, column: 0 };

export function diagnostic(code: DiagnosticCode, message: string, place: Place | null | undefined): Diagnostic {
  const { file, line, column } = place ?? inCode;
  return { code, message, file, line, column };
}

export function isFatal(code: DiagnosticCode, preview: boolean): boolean {
  const among = (codes: readonly string[]): boolean => codes.includes(code);
  return among(alwaysFatal) || (!preview && among(fatalOutsidePreview));
}

export function formatDiagnostic({ file, line, column, code, message }: Diagnostic): string {
  return `${line > 0 ? `${file}:${line}:${column} ` : ''}${code}: ${message}`;
}

export class XamlError extends Error {
  override readonly name = 'XamlError';
  readonly code: DiagnosticCode;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly diagnostic: Diagnostic;

  constructor(fault: Diagnostic, options?: ErrorOptions) {
    super(formatDiagnostic(fault), options);
    this.code = fault.code;
    this.file = fault.file;
    this.line = fault.line;
    this.column = fault.column;
    this.diagnostic = fault;
  }
}

/** Thrown by code that knows the cause but not the place. The builder adds the place of the markup at hand. */
export class MarkupFault extends Error {
  readonly code: DiagnosticCode;

  constructor(code: DiagnosticCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** Each stands far above real use. Going past one is a `limit` error. */
export const limits = {
  markupCharacters: 20_000_000,
  markupDepth: 250,
  attributes: 1000,
  extensionCharacters: 100_000,
  elements: 500_000,
  templateElements: 10_000,
  buildDepth: 400,
  dictionaryFiles: 2000,
  treeDepth: 400,
  layoutPasses: 250,
  resourceAliases: 64,
  windowPixels: 16_384,
  imageSide: 16_384,
  imagePixels: 100_000_000,
} as const;
