import type { DrawingContext } from '../../../renderer/display-list.ts';
import { clamp, inflateRect, rectAtOrigin, type Size, type Thickness } from '../../../renderer/geometry.ts';
import { PathBuilder } from '../../../renderer/path.ts';
import { tween } from '../../../core/animation/tween.ts';
import { arrange } from '../../../core/layout/arrange.ts';
import { measure } from '../../../core/layout/measure.ts';
import { findName } from '../../../core/markup/name-scope.ts';
import { anything, boolean, double, string } from '../../../core/properties/basic-types.ts';
import { thickness } from '../../../core/properties/geometry-types.ts';
import type { Init } from '../../../core/properties/init.ts';
import { property } from '../../../core/properties/property.ts';
import { dataTemplateType, type DataTemplate } from '../../../core/styling/template.ts';
import { FrameworkElement } from '../../../core/tree/framework-element.ts';
import type { Surface } from '../../../core/tree/surface.ts';
import { UIElement } from '../../../core/tree/ui-element.ts';
import { ContentPresenter } from '../../content/content-presenter.ts';
import { TextChromeElement } from '../../content/text-chrome-element.ts';
import { CompositeTransform } from '../../transforms/transforms.ts';
import { standardEasing } from './state-layer.ts';

const floatedScale = 0.75;
const fullHeight = 56;
const lowestHeight = 40;
const labelling = { changed: (frame: FieldFrame): void => frame.update() };

/**
 * The box of a Material field, with the label that floats up when the field is active or has a value. The label is the
 * header, or else the placeholder. With a top border it floats into a gap in that border, and otherwise stays inside.
 */
export class FieldFrame extends TextChromeElement {
  static readonly headerProperty = property(this, 'header', anything, { ...labelling, reference: true });
  static readonly headerTemplateProperty = property(this, 'headerTemplate', dataTemplateType, labelling);
  static readonly placeholderTextProperty = property(this, 'placeholderText', string, labelling);
  static readonly placeholderNameProperty = property(this, 'placeholderName', string);
  static readonly isActiveProperty = property(this, 'isActive', boolean, labelling);
  static readonly leadingProperty = property(this, 'leading', double, { affects: 'measure' });
  static readonly contentMarginProperty = property(this, 'contentMargin', thickness, { readOnly: true });

  declare header: unknown;
  declare headerTemplate: DataTemplate | null;
  declare placeholderText: string;
  /** The part that the control shows while it is empty. Without one the label always floats. */
  declare placeholderName: string;
  /** Also doubles the border. */
  declare isActive: boolean;
  /** The width of an icon before the text. */
  declare leading: number;
  /** Where the field's value stands, clear of the label. */
  declare readonly contentMargin: Thickness;

  readonly #transform = new CompositeTransform();
  readonly #label = new ContentPresenter({
    isHitTestVisible: false,
    textWrapping: 'Wrap',
    maxLines: 1,
    renderTransform: this.#transform,
  });
  #placeholder: UIElement | null = null;
  #floats: boolean | null = null;
  #lift = 0;
  #stopMoving: (() => void) | undefined;
  #stopWatching: ((() => void) | undefined)[] = [];

  constructor(init?: Init<FieldFrame>) {
    super();
    this.setVisualChild(this.#label);
    this.initialize(init);
  }

  /** The label reaches over the border. */
  override get clipRadius(): null {
    return null;
  }

  override onConnected(surface: Surface): void {
    super.onConnected(surface);
    this.#placeholder = this.placeholderName ? (findName(this, this.placeholderName) as UIElement) : null;
    const update = (): void => this.update();
    this.#stopWatching = [
      this.#placeholder?.watchProperty(UIElement.visibilityProperty, update),
      this.watchProperty(FieldFrame.borderThicknessProperty, update),
      this.#field.watchProperty(FrameworkElement.heightProperty, update),
      this.#field.watchProperty(FrameworkElement.maxHeightProperty, update),
    ];
    this.update();
  }

  override onDisconnected(surface: Surface): void {
    super.onDisconnected(surface);
    for (const stop of [...this.#stopWatching.splice(0), this.#stopMoving]) stop?.();
    this.#placeholder = this.#floats = null;
    // The next template may want a header that is an element.
    this.#label.content = null;
  }

  /** Brings the label in step with the field. */
  update(): void {
    if (this.#stopWatching.length === 0) return;
    const hasHeader = (this.header ?? '') !== '' || this.headerTemplate !== null;
    this.#label.content = hasHeader ? this.header : this.placeholderText || null;
    this.#label.contentTemplate = this.headerTemplate;
    const isUnderLabel = !this.#isOutlined && (hasHeader || this.placeholderText !== '');
    const [top, bottom] = (isUnderLabel ? [18, 2] : [10, 10]).map((side) => side - this.#squeeze);
    const margin = { left: 0, top, right: 0, bottom };
    this.setValue(FieldFrame.contentMarginProperty, margin);
    const floats = this.isActive || this.#placeholder?.visibility !== 'Visible';
    if (this.#placeholder) this.#placeholder.opacity = Number(hasHeader && floats);
    this.invalidateMeasure();
    this.invalidateDrawing();
    if (floats === this.#floats) return;
    const from = this.#lift;
    const duration = this.#floats === null || !this.isLoaded ? 0 : 150;
    this.#floats = floats;
    this.#stopMoving?.();
    this.#stopMoving = tween(this, { duration, easing: standardEasing }, (progress) => {
      this.#lift = from + (Number(floats) - from) * progress;
      this.#placeLabel();
    });
  }

  protected override measureOverride({ width }: Size): Size {
    const sides = this.leading + this.padding.left + this.padding.right;
    // Floated, the label is drawn smaller and may take half the padding after it.
    const room = this.#floats ? (width - sides + this.padding.right / 2) / floatedScale : width - sides;
    measure(this.#label, Math.max(0, room), Infinity);
    return { width: Math.min(width, this.#label.desiredSize.width + sides), height: fullHeight - 2 * this.#squeeze };
  }

  protected override arrangeOverride(final: Size): Size {
    const { width, height } = this.#label.desiredSize;
    arrange(this.#label, 0, 0, width, height);
    this.#placeLabel();
    return final;
  }

  protected override drawOverride(context: DrawingContext): void {
    const bounds = rectAtOrigin(this.renderSize);
    const fill = this.background?.toPaint(bounds);
    if (fill) context.fillRoundRect(bounds, this.cornerRadius, fill);
    const stroke = this.borderBrush?.toPaint(bounds);
    if (!stroke) return;
    const labelWidth = this.#label.desiredSize.width;
    if (this.#isOutlined && labelWidth > 0 && this.#lift > 0) {
      const width = this.roundForLayout((labelWidth * floatedScale + 8) * this.#lift);
      const gap = { x: this.padding.left - 4, y: -1, width, height: 6 };
      context.clipPath(new PathBuilder().addRect(inflateRect(bounds, 2)).addRect(gap).build('evenodd'));
    }
    const { left, top, right, bottom } = this.borderThickness;
    const side = (width: number): number => this.roundForLayout(this.isActive ? 2 * width : width);
    const border = { left: side(left), top: side(top), right: side(right), bottom: side(bottom) };
    context.drawBorder(bounds, border, this.cornerRadius, stroke);
  }

  get #field(): FrameworkElement {
    return this.templatedParent as FrameworkElement;
  }

  get #isOutlined(): boolean {
    return this.borderThickness.top > 0;
  }

  /** How much lower than full the control's `height` or `maxHeight` makes the box, above and below. */
  get #squeeze(): number {
    const { height, maxHeight } = this.#field;
    return Math.ceil((fullHeight - clamp(Math.min(height || fullHeight, maxHeight), lowestHeight, fullHeight)) / 2);
  }

  #placeLabel(): void {
    const { height } = this.#label.desiredSize;
    const between = (resting: number, floated: number): number => resting + (floated - resting) * this.#lift;
    const floatedTop = this.#isOutlined ? (-height * floatedScale) / 2 : Math.max(3, 8 - this.#squeeze);
    Object.assign(this.#transform, {
      scaleX: between(1, floatedScale),
      scaleY: between(1, floatedScale),
      translateX: this.padding.left + between(this.leading, this.#isOutlined ? 0 : this.leading),
      translateY: this.roundForLayout(between(Math.floor((fullHeight - height) / 2) - this.#squeeze, floatedTop)),
    });
    this.invalidateDrawing();
  }
}
