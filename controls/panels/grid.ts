import type { Size } from '../../renderer/geometry.ts';
import { arrange } from '../../core/layout/arrange.ts';
import type { Box } from '../../core/layout/layout-node.ts';
import { measure } from '../../core/layout/measure.ts';
import { count, double, numberType } from '../../core/properties/basic-types.ts';
import type { DependencyObject } from '../../core/properties/dependency-object.ts';
import type { Init } from '../../core/properties/init.ts';
import { collectionProperty, itemsOf, type OwnedCollection } from '../../core/properties/owned-collection.ts';
import { attachedProperty, property } from '../../core/properties/property.ts';
import type { Surface } from '../../core/tree/surface.ts';
import type { UIElement } from '../../core/tree/ui-element.ts';
import { aroundChrome, insideChrome } from '../content/chrome.ts';
import { GridAxis, type Span } from './grid-axis.ts';
import { columnType, rowType, type ColumnDefinition, type RowDefinition } from './grid-definitions.ts';
import { Panel } from './panel.ts';

interface Cell {
  readonly child: UIElement;
  readonly column: Span;
  readonly row: Span;
}

interface Table {
  readonly columns: GridAxis;
  readonly rows: GridAxis;
  readonly cells: readonly Cell[];
  /** The cells by when they are measured. See `measureTable`. */
  readonly groups: Readonly<Record<'starless' | 'sizesColumn' | 'sizesRow' | 'rest', Cell[]>>;
}

const spanType = numberType('Int32', 'a whole number of 1 or more', (n) => Number.isInteger(n) && n >= 1);
const dropTable = (grid: unknown): void => void (grid instanceof Grid && grid['dropTable']());
const split = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);
const definitions = { affects: 'measure', itemsChanged: dropTable, contentChanged: dropTable, split } as const;
const spacing = { affects: 'measure', changed: dropTable } as const;
const placing = { affects: 'parent-measure', changed: (child: DependencyObject) => dropTable(child.parent) } as const;

/** Lays its children out in rows and columns that are fixed, fit their content, or share the space left. */
export class Grid extends Panel {
  static readonly rowDefinitionsProperty = collectionProperty(this, 'rowDefinitions', rowType, definitions);
  static readonly columnDefinitionsProperty = collectionProperty(this, 'columnDefinitions', columnType, definitions);
  static readonly rowSpacingProperty = property(this, 'rowSpacing', double, spacing);
  static readonly columnSpacingProperty = property(this, 'columnSpacing', double, spacing);
  static readonly rowProperty = attachedProperty(this, 'row', count, placing);
  static readonly columnProperty = attachedProperty(this, 'column', count, placing);
  static readonly rowSpanProperty = attachedProperty(this, 'rowSpan', spanType, { ...placing, default: 1 });
  static readonly columnSpanProperty = attachedProperty(this, 'columnSpan', spanType, { ...placing, default: 1 });

  /** In XAML also as text: `RowDefinitions="Auto,*,48"`. */
  declare readonly rowDefinitions: OwnedCollection<RowDefinition>;
  declare readonly columnDefinitions: OwnedCollection<ColumnDefinition>;
  declare rowSpacing: number;
  declare columnSpacing: number;

  /** Null while it is one cell. */
  #table: Table | null = null;
  /** The box that the table was made under. Null when the table is out of date. */
  #tableBox: Box | null = null;

  constructor(init?: Init<Grid>) {
    super();
    this.initialize(init);
  }

  static getRow = (child: UIElement): number => child.getValue(Grid.rowProperty);
  static setRow = (child: UIElement, row: number): void => child.setValue(Grid.rowProperty, row);
  static getColumn = (child: UIElement): number => child.getValue(Grid.columnProperty);
  static setColumn = (child: UIElement, column: number): void => child.setValue(Grid.columnProperty, column);
  static getRowSpan = (child: UIElement): number => child.getValue(Grid.rowSpanProperty);
  static setRowSpan = (child: UIElement, span: number): void => child.setValue(Grid.rowSpanProperty, span);
  static getColumnSpan = (child: UIElement): number => child.getValue(Grid.columnSpanProperty);
  static setColumnSpan = (child: UIElement, span: number): void => child.setValue(Grid.columnSpanProperty, span);

  override spliceVisualChildren(index: number, removed: number, added: readonly UIElement[]): void {
    this.dropTable();
    super.spliceVisualChildren(index, removed, added);
  }

  override onConnected(surface: Surface): void {
    this.dropTable();
    super.onConnected(surface);
  }

  protected override measureOverride(available: Size): Size {
    const { chrome } = this;
    const inner = insideChrome(available, chrome);
    const table = this.#tableFor(inner);
    if (table) {
      table.columns.reset(inner.width);
      table.rows.reset(inner.height);
      measureTable(table);
      return aroundChrome(table.columns.desired, table.rows.desired, chrome);
    }
    let width = 0;
    let height = 0;
    for (const child of this.visualChildren) {
      measure(child, inner.width, inner.height);
      width = Math.max(width, child.layoutNode.desiredWidth);
      height = Math.max(height, child.layoutNode.desiredHeight);
    }
    return aroundChrome(width, height, chrome);
  }

  protected override arrangeOverride(final: Size): Size {
    const inner = insideChrome(final, this.chrome);
    if (!this.#table) {
      for (const child of this.visualChildren) arrange(child, inner.x, inner.y, inner.width, inner.height);
      return final;
    }
    const { columns, rows, cells } = this.#table;
    columns.arrange(inner.x, inner.width);
    rows.arrange(inner.y, inner.height);
    for (const { child, column, row } of cells) {
      arrange(
        child,
        columns.tracks[column.start].offset,
        rows.tracks[row.start].offset,
        columns.extent(column),
        rows.extent(row),
      );
    }
    return final;
  }

  private dropTable(): void {
    this.#tableBox = null;
  }

  #tableFor({ width, height }: Size): Table | null {
    const [table, { box }] = [this.#table, this.layoutNode];
    const [across, down] = [width < Infinity, height < Infinity];
    const fits = !table || (table.columns.bounded === across && table.rows.bounded === down);
    if (fits && this.#tableBox === box && this.surface) return table;
    this.#tableBox = box;
    const columnDefinitions = itemsOf(this, Grid.columnDefinitionsProperty);
    const rowDefinitions = itemsOf(this, Grid.rowDefinitionsProperty);
    if (columnDefinitions.length + rowDefinitions.length === 0) return (this.#table = null);
    const columns = new GridAxis(columnDefinitions, this.columnSpacing, across, box.rounding);
    const rows = new GridAxis(rowDefinitions, this.rowSpacing, down, box.rounding);
    const groups: Table['groups'] = { starless: [], sizesColumn: [], sizesRow: [], rest: [] };
    const cells = this.visualChildren.map((child) => {
      const column = columns.span(child.getValue(Grid.columnProperty), child.getValue(Grid.columnSpanProperty));
      const row = rows.span(child.getValue(Grid.rowProperty), child.getValue(Grid.rowSpanProperty));
      const cell = { child, column, row };
      if (!row.hasStar) (column.hasStar ? groups.sizesRow : groups.starless).push(cell);
      else (column.hasAuto && !column.hasStar ? groups.sizesColumn : groups.rest).push(cell);
      return cell;
    });
    return (this.#table = { columns, rows, cells, groups });
  }
}

/** A star track gets what the auto tracks leave, so the cells that size an auto track are measured before it. */
function measureTable(table: Table): void {
  const { columns, rows } = table;
  const { starless, sizesColumn, sizesRow, rest } = table.groups;
  measureCells(table, starless);
  if (sizesRow.some(({ row }) => row.hasAuto)) {
    // Each axis waits for the other. A first measure with no bound on the height breaks the circle.
    measureCells(table, sizesColumn, 'width');
    columns.resolveStars();
    measureCells(table, sizesRow);
    rows.resolveStars();
    measureCells(table, sizesColumn, 'height');
  } else {
    rows.resolveStars();
    measureCells(table, sizesColumn);
    columns.resolveStars();
    measureCells(table, sizesRow);
  }
  measureCells(table, rest);
}

function measureCells({ columns, rows }: Table, cells: readonly Cell[], only?: 'width' | 'height'): void {
  let spans = false;
  for (const { child, column, row } of cells) {
    measure(child, columns.room(column), only === 'width' ? Infinity : rows.room(row));
    if (only !== 'height' && column.count === 1) columns.require(column, child.layoutNode.desiredWidth);
    if (only !== 'width' && row.count === 1) rows.require(row, child.layoutNode.desiredHeight);
    spans ||= column.count + row.count > 2;
  }
  if (!spans) return;
  // Spanning cells come second, and add only what the single cells have not made room for.
  for (const { child, column, row } of cells) {
    if (only !== 'height' && column.count > 1) columns.require(column, child.layoutNode.desiredWidth);
    if (only !== 'width' && row.count > 1) rows.require(row, child.layoutNode.desiredHeight);
  }
}
