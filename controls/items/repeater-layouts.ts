import type { Rect, Size } from '../../renderer/geometry.ts';
import { orientation, type Orientation } from '../../core/layout/layout-types.ts';
import { double, enumeration, integer, length, nonNegative, type ValueOf } from '../../core/properties/basic-types.ts';
import { DependencyObject } from '../../core/properties/dependency-object.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import type { UIElement } from '../../core/tree/ui-element.ts';
import { lengthAlong } from './virtualization/effective-viewport.ts';
import type { Cells, LineRules } from './virtualization/line-layout.ts';
import { cellSize, cellsThatFit } from './virtualizing-panels.ts';

/** Places the elements of an `ItemsRepeater`. Several repeaters may share one. */
export abstract class Layout extends DependencyObject {
  /** Has each repeater that uses it lay out again. A change of one of its properties does so too. */
  invalidateMeasure(): void {
    this.markStale(null);
  }
}

export interface VirtualizingLayoutContext {
  readonly itemCount: number;
  /** What can show of the repeater, in its space. */
  readonly realizationRect: Rect;
  /** The layout's own notes about this repeater. */
  layoutState: unknown;
  getItemAt(index: number): unknown;
  /** An element that a measure pass does not ask for is recycled when the pass ends. */
  getOrCreateElementAt(index: number): UIElement;
  recycleElement(element: UIElement): void;
}

/** The base of an app's own layout that realizes only what the `realizationRect` needs. */
export abstract class VirtualizingLayout extends Layout {
  abstract measureOverride(context: VirtualizingLayoutContext, available: Size): Size;
  abstract arrangeOverride(context: VirtualizingLayoutContext, final: Size): Size;

  /** At `index`, `removed` items gave way to `added` items. A measure pass follows. */
  onItemsChangedCore(
    _context: VirtualizingLayoutContext,
    _change: { index: number; removed: number; added: number },
  ): void {}
}

export interface NonVirtualizingLayoutContext {
  readonly children: readonly UIElement[];
  layoutState: unknown;
}

/** The base of an app's own layout that is given an element for every item. */
export abstract class NonVirtualizingLayout extends Layout {
  abstract measureOverride(context: NonVirtualizingLayoutContext, available: Size): Size;
  abstract arrangeOverride(context: NonVirtualizingLayoutContext, final: Size): Size;
}

/** A layout of lines, which the virtualization engine runs. */
export abstract class LinedLayout extends Layout {
  /** @internal */
  abstract get rules(): LineRules;
}

/** Items one after another, each of the size that it wants. */
export class StackLayout extends LinedLayout {
  static readonly orientationProperty = property(this, 'orientation', orientation);
  static readonly spacingProperty = property(this, 'spacing', double);

  declare orientation: Orientation;
  declare spacing: number;

  constructor(init?: Init<StackLayout>) {
    super();
    this.initialize(init);
  }

  get rules(): LineRules {
    return { vertical: this.orientation === 'Vertical', spacing: this.spacing };
  }
}

const itemsStretch = enumeration('UniformGridLayoutItemsStretch', ['None', 'Fill', 'Uniform']);
const itemsJustification = enumeration('UniformGridLayoutItemsJustification', [
  'Start',
  'Center',
  'End',
  'SpaceAround',
  'SpaceBetween',
  'SpaceEvenly',
]);

/** Items in equal cells that wrap. */
export class UniformGridLayout extends LinedLayout {
  static readonly orientationProperty = property(this, 'orientation', orientation, { default: 'Horizontal' });
  static readonly minItemWidthProperty = property(this, 'minItemWidth', length, { default: NaN });
  static readonly minItemHeightProperty = property(this, 'minItemHeight', length, { default: NaN });
  static readonly minRowSpacingProperty = property(this, 'minRowSpacing', nonNegative);
  static readonly minColumnSpacingProperty = property(this, 'minColumnSpacing', nonNegative);
  static readonly maximumRowsOrColumnsProperty = property(this, 'maximumRowsOrColumns', integer, { default: -1 });
  static readonly itemsStretchProperty = property(this, 'itemsStretch', itemsStretch);
  static readonly itemsJustificationProperty = property(this, 'itemsJustification', itemsJustification);

  /** The way that items follow each other. `Horizontal` fills rows, and so scrolls downwards. */
  declare orientation: Orientation;
  /** `Auto` takes the size of the first item. */
  declare minItemWidth: number;
  declare minItemHeight: number;
  declare minRowSpacing: number;
  declare minColumnSpacing: number;
  /** The most items on one line, or -1 for as many as fit. */
  declare maximumRowsOrColumns: number;
  /** How cells grow into a line's spare room. `Uniform` keeps their shape. */
  declare itemsStretch: ValueOf<typeof itemsStretch>;
  /** Where the room goes that the cells do not take. */
  declare itemsJustification: ValueOf<typeof itemsJustification>;

  constructor(init?: Init<UniformGridLayout>) {
    super();
    this.initialize(init);
  }

  get rules(): LineRules {
    const vertical = this.orientation === 'Horizontal';
    const [spacing, gap] = vertical
      ? [this.minRowSpacing, this.minColumnSpacing]
      : [this.minColumnSpacing, this.minRowSpacing];
    const cells = (room: number, firstSize: (space: Size) => Size): Cells => {
      const cell = cellSize(this.minItemWidth, this.minItemHeight, room, vertical, firstSize);
      const [length, least] = [lengthAlong(cell, vertical), lengthAlong(cell, !vertical)];
      const perLine = cellsThatFit(room, least, gap, this.maximumRowsOrColumns);
      const spare = room < Infinity ? Math.max(0, room + gap - perLine * (least + gap)) : 0;
      if (this.itemsStretch !== 'None') {
        const breadth = least + spare / perLine;
        const grown = this.itemsStretch === 'Uniform' ? Math.round((length * breadth) / least) : length;
        return { perLine, length: grown, breadth, start: 0, step: breadth + gap };
      }
      const [start, between] = {
        Start: [0, 0],
        Center: [spare / 2, 0],
        End: [spare, 0],
        SpaceAround: [spare / perLine / 2, spare / perLine],
        SpaceBetween: [0, spare / Math.max(1, perLine - 1)],
        SpaceEvenly: [spare / (perLine + 1), spare / (perLine + 1)],
      }[this.itemsJustification];
      return { perLine, length, breadth: least, start, step: least + gap + between };
    };
    return { vertical, spacing, cells };
  }
}
