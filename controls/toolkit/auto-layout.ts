import { clamp, rectAtOrigin, type Size, type Thickness } from '../../renderer/geometry.ts';
import { orientation, type Orientation } from '../../core/layout/layout-types.ts';
import { boolean, double, enumeration, length, nullable, type ValueOf } from '../../core/properties/basic-types.ts';
import type { Init } from '../../core/properties/init.ts';
import { attachedProperty, property, type Property } from '../../core/properties/property.ts';
import { FrameworkElement } from '../../core/tree/framework-element.ts';
import type { UIElement } from '../../core/tree/ui-element.ts';
import { aroundChrome, insideChrome } from '../content/chrome.ts';
import { Panel } from '../panels/panel.ts';

const alignment = enumeration('AutoLayoutAlignment', ['Start', 'Center', 'End', 'Stretch']);
const primaryAlignment = enumeration('AutoLayoutPrimaryAlignment', ['Auto', 'Stretch']);
const justify = enumeration('AutoLayoutJustify', ['Stack', 'SpaceBetween']);
export type AutoLayoutAlignment = ValueOf<typeof alignment>;

const layout = { affects: 'measure' } as const;
const ofChild = { affects: 'parent-measure' } as const;
const shareBefore = { Start: 0, Center: 0.5, End: 1, Stretch: 0 };

const horizontal = {
  size: 'width',
  start: 'x',
  before: 'left',
  after: 'right',
  min: 'minWidth',
  max: 'maxWidth',
} as const;
const vertical = {
  size: 'height',
  start: 'y',
  before: 'top',
  after: 'bottom',
  min: 'minHeight',
  max: 'maxHeight',
} as const;
type Axis = typeof horizontal | typeof vertical;

/** A stack that lays out as Figma's auto layout does: each child hugs its content, has a fixed length or fills. */
export class AutoLayout extends Panel {
  static readonly orientationProperty = property(this, 'orientation', orientation, layout);
  static readonly spacingProperty = property(this, 'spacing', double, layout);
  static readonly justifyProperty = property(this, 'justify', justify, layout);
  static readonly primaryAxisAlignmentProperty = property(this, 'primaryAxisAlignment', alignment, layout);
  static readonly counterAxisAlignmentProperty = property(this, 'counterAxisAlignment', alignment, {
    ...layout,
    default: 'Stretch',
  });
  static readonly isReverseZIndexProperty = property(this, 'isReverseZIndex', boolean, {
    changed: (panel) => panel.invalidatePaintOrder(),
  });
  /** `Stretch` gives a child an equal share of the length that is left. */
  static readonly primaryAlignmentProperty = attachedProperty(this, 'primaryAlignment', primaryAlignment, ofChild);
  /** For one child, in the place of `counterAxisAlignment`. */
  static readonly counterAlignmentProperty = attachedProperty(this, 'counterAlignment', nullable(alignment), ofChild);
  static readonly primaryLengthProperty = attachedProperty(this, 'primaryLength', length, { ...ofChild, default: NaN });
  static readonly counterLengthProperty = attachedProperty(this, 'counterLength', length, { ...ofChild, default: NaN });
  /** Takes a child out of the stack. It aligns itself in the whole panel, padding included. */
  static readonly isIndependentLayoutProperty = attachedProperty(this, 'isIndependentLayout', boolean, ofChild);

  declare orientation: Orientation;
  /** Below zero, the children overlap. */
  declare spacing: number;
  /** `SpaceBetween` spreads the children from end to end, in the place of `spacing`. */
  declare justify: ValueOf<typeof justify>;
  declare primaryAxisAlignment: AutoLayoutAlignment;
  declare counterAxisAlignment: AutoLayoutAlignment;
  /** Draws the first child in front. */
  declare isReverseZIndex: boolean;

  constructor(init?: Init<AutoLayout>) {
    super();
    this.initialize(init);
  }

  override get paintOrder(): readonly UIElement[] {
    return this.isReverseZIndex ? super.paintOrder.toReversed() : super.paintOrder;
  }

  override markStale(changed: Property | null): void {
    super.markStale(changed);
    if (changed === AutoLayout.borderBrushProperty) this.invalidateMeasure();
  }

  /** A border without a brush takes no room. */
  protected override get chrome(): Thickness {
    return this.borderBrush ? super.chrome : this.padding;
  }

  protected override measureOverride(available: Size): Size {
    const [along, across] = this.#axes;
    const inner = insideChrome(available, this.chrome);
    const stack = this.#stack;
    const measure = (child: UIElement, room: number): void => {
      const breadth = fixedLength(child, AutoLayout.counterLengthProperty, across) ?? inner[across.size];
      child.measure({ ...available, [along.size]: room, [across.size]: breadth });
    };
    for (const child of stack) {
      if (!fills(child)) measure(child, fixedLength(child, AutoLayout.primaryLengthProperty, along) ?? Infinity);
    }
    this.#lengths(stack, inner[along.size]).forEach((room, at) => fills(stack[at]) && measure(stack[at], room));

    const wanted = { width: 0, height: 0, [along.size]: Math.max(0, stack.length - 1) * this.#gap };
    for (const child of stack) {
      wanted[along.size] += fills(child)
        ? child.desiredSize[along.size]
        : ownLength(child, AutoLayout.primaryLengthProperty, along);
      wanted[across.size] = Math.max(wanted[across.size], ownLength(child, AutoLayout.counterLengthProperty, across));
    }
    const whole = { ...aroundChrome(Math.max(0, wanted.width), Math.max(0, wanted.height), this.chrome) };
    for (const child of this.visualChildren.filter(isIndependent)) {
      child.measure(available);
      whole.width = Math.max(whole.width, child.desiredSize.width);
      whole.height = Math.max(whole.height, child.desiredSize.height);
    }
    // Children that do not fit reach out of the panel, and do not move it or cut it.
    return { width: Math.min(whole.width, available.width), height: Math.min(whole.height, available.height) };
  }

  protected override arrangeOverride(final: Size): Size {
    const [along, across] = this.#axes;
    const inner = insideChrome(final, this.chrome);
    const stack = this.#stack;
    const lengths = this.#lengths(stack, inner[along.size]);
    const free = inner[along.size] - lengths.reduce((sum, each) => sum + each, 0);
    const spreads = this.justify === 'SpaceBetween' && stack.length > 1;
    const gap = spreads ? Math.max(0, free) / (stack.length - 1) : this.#gap;
    let offset = inner[along.start] + (free - gap * (stack.length - 1)) * shareBefore[this.primaryAxisAlignment];
    stack.forEach((child, at) => {
      const placing = child.getValue(AutoLayout.counterAlignmentProperty) ?? this.counterAxisAlignment;
      const stretches = placing === 'Stretch' && Number.isNaN(child.getValue(AutoLayout.counterLengthProperty));
      const breadth = Math.max(
        ownLength(child, AutoLayout.counterLengthProperty, across),
        stretches ? inner[across.size] : 0,
      );
      child.arrange({
        ...inner,
        [along.start]: offset,
        [along.size]: lengths[at],
        [across.start]: inner[across.start] + (inner[across.size] - breadth) * shareBefore[placing],
        [across.size]: breadth,
      });
      offset += lengths[at] + gap;
    });
    for (const child of this.visualChildren.filter(isIndependent)) child.arrange(rectAtOrigin(final));
    return final;
  }

  get #axes(): [along: Axis, across: Axis] {
    return this.orientation === 'Vertical' ? [vertical, horizontal] : [horizontal, vertical];
  }

  get #stack(): UIElement[] {
    return this.visualChildren.filter((child) => child.visibility === 'Visible' && !isIndependent(child));
  }

  get #gap(): number {
    return this.justify === 'SpaceBetween' ? 0 : this.spacing;
  }

  /** A child that fills and is held by its own limits leaves the rest of its share to the others. */
  #lengths(stack: readonly UIElement[], room: number): number[] {
    const [along] = this.#axes;
    const settled = stack.map((child) =>
      fills(child) ? null : ownLength(child, AutoLayout.primaryLengthProperty, along),
    );
    for (;;) {
      const used = settled.reduce<number>((sum, each) => sum + (each ?? 0), (stack.length - 1) * this.#gap);
      const share = Math.max(0, room - used) / settled.filter((each) => each === null).length;
      const held = stack.findIndex((child, at) => settled[at] === null && withinLimits(child, share, along) !== share);
      if (held < 0) return settled.map((each) => each ?? share);
      settled[held] = withinLimits(stack[held], share, along);
    }
  }
}

function isIndependent(child: UIElement): boolean {
  return child.getValue(AutoLayout.isIndependentLayoutProperty);
}

function fills(child: UIElement): boolean {
  return child.getValue(AutoLayout.primaryAlignmentProperty) === 'Stretch';
}

/** The length that the panel was told for a child. Infinity for one that has a size of its own, and else null. */
function fixedLength(child: UIElement, told: Property<number>, axis: Axis): number | null {
  if (!Number.isNaN(child.getValue(told))) return child.getValue(told);
  return child instanceof FrameworkElement && !Number.isNaN(child[axis.size]) ? Infinity : null;
}

function ownLength(child: UIElement, told: Property<number>, axis: Axis): number {
  return Number.isNaN(child.getValue(told)) ? child.desiredSize[axis.size] : child.getValue(told);
}

function withinLimits(child: UIElement, share: number, axis: Axis): number {
  if (!(child instanceof FrameworkElement)) return share;
  const margins = child.margin[axis.before] + child.margin[axis.after];
  return clamp(share, Math.max(0, child[axis.min] + margins), Math.max(0, child[axis.max] + margins));
}
