import { clamp, type Size } from '../../renderer/geometry.ts';
import { orientation, type Orientation } from '../../core/layout/layout-types.ts';
import { boolean, enumeration, integer, length, nonNegative, type ValueOf } from '../../core/properties/basic-types.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import type { BringIntoViewRequestedEventArgs } from '../../core/tree/bring-into-view.ts';
import { aroundChrome, insideChrome } from '../content/chrome.ts';
import { Panel } from '../panels/panel.ts';
import { lengthAlong } from './virtualization/effective-viewport.ts';
import type { Cells, LineRules } from './virtualization/line-layout.ts';
import { Virtualizer, type VirtualizedItems } from './virtualization/virtualizer.ts';

const updatingMode = enumeration('ItemsUpdatingScrollMode', [
  'KeepItemsInView',
  'KeepScrollOffset',
  'KeepLastItemInView',
]);
export type ItemsUpdatingScrollMode = ValueOf<typeof updatingMode>;

const layout = { affects: 'measure' } as const;

/** An `ItemsPanel` that holds only the items in view. They are its visual children; `children` stays empty. */
export abstract class VirtualizingPanel extends Panel {
  static readonly cacheLengthProperty = property(this, 'cacheLength', nonNegative, layout);
  static readonly areStickyGroupHeadersEnabledProperty = property(this, 'areStickyGroupHeadersEnabled', boolean, {
    ...layout,
    default: true,
  });

  /** How many viewports of items to realize beyond the visible ones. None is needed to scroll without gaps. */
  declare cacheLength: number;
  declare areStickyGroupHeadersEnabled: boolean;

  /** @internal */
  virtualizer: Virtualizer | null = null;

  /** -1 when no item shows. */
  get firstVisibleIndex(): number {
    return this.virtualizer?.visibleIndexes[0] ?? -1;
  }

  get lastVisibleIndex(): number {
    return this.virtualizer?.visibleIndexes[1] ?? -1;
  }

  /** @internal Whether its lines follow each other downwards. */
  abstract get isVertical(): boolean;

  /** @internal Called by the items control that made it. */
  virtualize(items: VirtualizedItems): Virtualizer {
    return (this.virtualizer = new Virtualizer(this, items));
  }

  /** @internal */
  protected get rules(): LineRules {
    return {
      vertical: this.isVertical,
      cacheLength: this.cacheLength,
      sticksHeaders: this.areStickyGroupHeadersEnabled,
    };
  }

  protected override measureOverride(available: Size): Size {
    const { chrome } = this;
    const size = this.virtualizer?.measure(insideChrome(available, chrome), this.rules);
    return aroundChrome(size?.width ?? 0, size?.height ?? 0, chrome);
  }

  protected onBringIntoViewRequested(args: BringIntoViewRequestedEventArgs): void {
    this.virtualizer?.anchorAt(args.originalSource);
  }

  protected override arrangeOverride(final: Size): Size {
    this.virtualizer?.arrange(insideChrome(final, this.chrome));
    return final;
  }
}

/** Items in one line after another, each of the size that it wants. */
export class ItemsStackPanel extends VirtualizingPanel {
  static readonly orientationProperty = property(this, 'orientation', orientation, layout);
  static readonly itemsUpdatingScrollModeProperty = property(this, 'itemsUpdatingScrollMode', updatingMode, layout);

  declare orientation: Orientation;
  /** What holds still when items come and go. `KeepLastItemInView` starts at the end, and stays there once it is there. */
  declare itemsUpdatingScrollMode: ItemsUpdatingScrollMode;

  constructor(init?: Init<ItemsStackPanel>) {
    super();
    this.initialize(init);
  }

  get isVertical(): boolean {
    return this.orientation === 'Vertical';
  }

  protected override get rules(): LineRules {
    return { ...super.rules, keeps: this.itemsUpdatingScrollMode };
  }
}

/** The older name of `ItemsStackPanel`. */
export class VirtualizingStackPanel extends ItemsStackPanel {}

/** The panel that WinUI's ComboBox styles name. Its items do not loop. */
export class CarouselPanel extends ItemsStackPanel {}

/** Items in equal cells that wrap. */
export class ItemsWrapGrid extends VirtualizingPanel {
  static readonly orientationProperty = property(this, 'orientation', orientation, layout);
  static readonly itemWidthProperty = property(this, 'itemWidth', length, { ...layout, default: NaN });
  static readonly itemHeightProperty = property(this, 'itemHeight', length, { ...layout, default: NaN });
  static readonly maximumRowsOrColumnsProperty = property(this, 'maximumRowsOrColumns', integer, {
    ...layout,
    default: -1,
  });

  /** The way that items follow each other. `Horizontal` fills rows, and so scrolls downwards. */
  declare orientation: Orientation;
  /** `Auto` takes the size of the first item. */
  declare itemWidth: number;
  declare itemHeight: number;
  /** The most items on one line, or -1 for as many as fit. */
  declare maximumRowsOrColumns: number;

  constructor(init?: Init<ItemsWrapGrid>) {
    super();
    this.initialize(init);
  }

  get isVertical(): boolean {
    return this.orientation === 'Horizontal';
  }

  protected override get rules(): LineRules {
    const cells = (room: number, firstSize: (space: Size) => Size): Cells => {
      const cell = cellSize(this.itemWidth, this.itemHeight, room, this.isVertical, firstSize);
      const breadth = lengthAlong(cell, !this.isVertical);
      const perLine = cellsThatFit(room, breadth, 0, this.maximumRowsOrColumns);
      return { perLine, length: lengthAlong(cell, this.isVertical), breadth, start: 0, step: breadth };
    };
    return { ...super.rules, cells };
  }
}

/** The older name of `ItemsWrapGrid`. */
export class WrapGrid extends ItemsWrapGrid {}

/** A cell of the given size, with the first item's in place of a NaN. Never less than one unit on a side. */
export function cellSize(
  width: number,
  height: number,
  room: number,
  vertical: boolean,
  firstSize: (space: Size) => Size,
): Size {
  const space = { width: width || (vertical ? room : Infinity), height: height || (vertical ? Infinity : room) };
  const first = width && height ? space : firstSize(space);
  return { width: Math.max(1, width || first.width), height: Math.max(1, height || first.height) };
}

/** Unbounded room would put every item on one line, and realize them all. */
const longestLine = 1000;

export function cellsThatFit(room: number, breadth: number, gap: number, most: number): number {
  const fitting = Math.floor((room + gap + 0.001) / (breadth + gap));
  return clamp(fitting, 1, most > 0 ? most : longestLine);
}
