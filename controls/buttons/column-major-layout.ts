import type { Size } from '../../renderer/geometry.ts';
import { nonNegative, numberType } from '../../core/properties/basic-types.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import type { UIElement } from '../../core/tree/ui-element.ts';
import { NonVirtualizingLayout, type NonVirtualizingLayoutContext } from '../items/repeater-layouts.ts';

export const columnCount = numberType('Int32', 'a whole number above 0', (n) => Number.isInteger(n) && n > 0);

/** Fills one column and then the next, with cells as large as the largest item. `RadioButtons` uses it. */
export class ColumnMajorUniformToLargestGridLayout extends NonVirtualizingLayout {
  static readonly maxColumnsProperty = property(this, 'maxColumns', columnCount, { default: 1 });
  static readonly columnSpacingProperty = property(this, 'columnSpacing', nonNegative);
  static readonly rowSpacingProperty = property(this, 'rowSpacing', nonNegative);

  /** The earlier columns take the items that are left over. */
  declare maxColumns: number;
  declare columnSpacing: number;
  declare rowSpacing: number;

  constructor(init?: Init<ColumnMajorUniformToLargestGridLayout>) {
    super();
    this.initialize(init);
  }

  measureOverride({ children }: NonVirtualizingLayoutContext, available: Size): Size {
    const columns = this.#columnsOf(children);
    const gaps = Math.max(0, columns.length - 1) * this.columnSpacing;
    const width = Math.max(0, available.width - gaps) / Math.max(1, columns.length);
    for (const child of children) child.measure({ width, height: available.height });
    const cell = largest(children);
    const rows = columns[0]?.length ?? 0;
    return {
      width: columns.length * cell.width + gaps,
      height: rows * cell.height + Math.max(0, rows - 1) * this.rowSpacing,
    };
  }

  arrangeOverride({ children }: NonVirtualizingLayoutContext, final: Size): Size {
    const cell = largest(children);
    const [across, down] = [cell.width + this.columnSpacing, cell.height + this.rowSpacing];
    this.#columnsOf(children).forEach((items, column) =>
      items.forEach((item, row) => item.arrange({ x: column * across, y: row * down, ...cell })),
    );
    return final;
  }

  #columnsOf(children: readonly UIElement[]): UIElement[][] {
    const waiting = children.filter((child) => child.visibility === 'Visible');
    const count = Math.min(this.maxColumns, waiting.length);
    return Array.from({ length: count }, (_, done) => waiting.splice(0, Math.ceil(waiting.length / (count - done))));
  }
}

function largest(children: readonly UIElement[]): Size {
  const most = (side: keyof Size): number => children.reduce((max, child) => Math.max(max, child.desiredSize[side]), 0);
  return { width: most('width'), height: most('height') };
}
