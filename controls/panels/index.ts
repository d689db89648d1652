export { Canvas } from './canvas.ts';
export { ColumnDefinition, RowDefinition, type GridLength } from './grid-definitions.ts';
export { Grid } from './grid.ts';
export { Panel } from './panel.ts';
export { RelativePanel } from './relative-panel.ts';
export { StackPanel } from './stack-panel.ts';
export { VariableSizedWrapGrid } from './variable-sized-wrap-grid.ts';
export { Viewbox, type StretchDirection } from './viewbox.ts';
export { WrapPanel } from './wrap-panel.ts';
