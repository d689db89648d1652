export { ControlGlyph, type ControlGlyphKind } from './control-glyph.ts';
export { FontIcon, SymbolIcon } from './font-icon.ts';
export { FontIconSource, PathIconSource, SymbolIconSource } from './glyph-icon-sources.ts';
export { IconElement } from './icon-element.ts';
export { IconSource, IconSourceElement } from './icon-source.ts';
export { PathIcon } from './path-icon.ts';
export type { SymbolName } from './symbol.ts';
export { BitmapIcon, BitmapIconSource, ImageIcon, ImageIconSource } from './picture-icons.ts';
export { AnimatedIcon } from './animated-icon.ts';
