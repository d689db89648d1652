import type { Size, Thickness } from '../../renderer/geometry.ts';
import { playLoadActions, transitionsProperty, triggersProperty, type LoadAction } from '../animation/load-action.ts';
import type { BindingExpression } from '../binding/binding.ts';
import { dataContextProperty } from '../binding/data-context.ts';
import { Flag, type Box } from '../layout/layout-node.ts';
import { resolveBox } from '../layout/resolve-box.ts';
import { flowDirection, horizontalAlignment, verticalAlignment } from '../layout/layout-types.ts';
import type { FlowDirection, HorizontalAlignment, VerticalAlignment } from '../layout/layout-types.ts';
import type { Markup } from '../markup/xaml-document.ts';
import { findName } from '../markup/name-scope.ts';
import { anything, double, length, maximum, nonNegative, string } from '../properties/basic-types.ts';
import type { DependencyObject } from '../properties/dependency-object.ts';
import { event, type EventDeclaration } from '../properties/event-declaration.ts';
import type { TypedEvent } from '../properties/event.ts';
import { borderThickness, thickness } from '../properties/geometry-types.ts';
import type { Init } from '../properties/init.ts';
import type { OwnedCollection } from '../properties/owned-collection.ts';
import { property, share, type Property } from '../properties/property.ts';
import { unset } from '../properties/value-store.ts';
import { typeNameOf } from '../properties/value-type.ts';
import { brush, type Brush } from '../styling/brush.ts';
import type { ResourceDictionary } from '../styling/resource-dictionary.ts';
import { findResource, resourcesProperty } from '../styling/resource-lookup.ts';
import { applyDefaultStyle, applyRequestedTheme, applyStyle } from '../styling/style-application.ts';
import { styleType, type Style } from '../styling/style.ts';
import { actualThemeProperty, elementTheme } from '../styling/theme.ts';
import type { ElementTheme, Theme } from '../styling/theme.ts';
import type { Surface } from './surface.ts';
import { UIElement } from './ui-element.ts';

export interface SizeChangedEventArgs {
  readonly previousSize: Size;
  readonly newSize: Size;
}

const focusLook = { affects: 'compose' } as const;
const sizing = { affects: 'box' } as const;

/** An element with a size, a place in its slot, a name, a style, resources and a data context. */
export class FrameworkElement extends UIElement {
  /** A dictionary that holds the class's default style. Its keyed resources are open to every app. */
  static readonly defaultStyles?: Markup;

  static readonly widthProperty = property(this, 'width', length, { ...sizing, default: NaN });
  static readonly heightProperty = property(this, 'height', length, { ...sizing, default: NaN });
  static readonly minWidthProperty = property(this, 'minWidth', nonNegative, sizing);
  static readonly minHeightProperty = property(this, 'minHeight', nonNegative, sizing);
  static readonly maxWidthProperty = property(this, 'maxWidth', maximum, { ...sizing, default: Infinity });
  static readonly maxHeightProperty = property(this, 'maxHeight', maximum, { ...sizing, default: Infinity });
  static readonly marginProperty = property(this, 'margin', thickness, sizing);
  static readonly horizontalAlignmentProperty = property(this, 'horizontalAlignment', horizontalAlignment, {
    ...sizing,
    default: 'Stretch',
  });
  static readonly verticalAlignmentProperty = property(this, 'verticalAlignment', verticalAlignment, {
    ...sizing,
    default: 'Stretch',
  });
  static readonly flowDirectionProperty = property(this, 'flowDirection', flowDirection, {
    inherits: true,
    affects: ['text', 'render', 'compose'],
    hiddenChanged: (element) => (element as UIElement).invalidateComposition?.(),
  });
  static readonly languageProperty = property(this, 'language', string, { inherits: true, default: 'en-US' });
  static readonly actualWidthProperty = property(this, 'actualWidth', double, { read: (e) => e.layoutNode.width });
  static readonly actualHeightProperty = property(this, 'actualHeight', double, { read: (e) => e.layoutNode.height });
  static readonly nameProperty = property(this, 'name', string);
  static readonly tagProperty = property(this, 'tag', anything, { reference: true });
  static readonly dataContextProperty = share(this, dataContextProperty);
  static readonly resourcesProperty = share(this, resourcesProperty);
  static readonly styleProperty = property(this, 'style', styleType, { reference: true, changed: applyStyle });
  static readonly requestedThemeProperty = property(this, 'requestedTheme', elementTheme, {
    changed: applyRequestedTheme,
  });
  static readonly actualThemeProperty = share(this, actualThemeProperty);
  static readonly transitionsProperty = share(this, transitionsProperty);
  static readonly triggersProperty = share(this, triggersProperty);
  static readonly focusVisualMarginProperty = property(this, 'focusVisualMargin', thickness, focusLook);
  static readonly focusVisualPrimaryBrushProperty = property(this, 'focusVisualPrimaryBrush', brush, focusLook);
  static readonly focusVisualSecondaryBrushProperty = property(this, 'focusVisualSecondaryBrush', brush, focusLook);
  static readonly focusVisualPrimaryThicknessProperty = property(this, 'focusVisualPrimaryThickness', borderThickness, {
    ...focusLook,
    default: borderThickness.convert(2),
  });
  static readonly focusVisualSecondaryThicknessProperty = property(
    this,
    'focusVisualSecondaryThickness',
    borderThickness,
    {
      ...focusLook,
      default: borderThickness.convert(1),
    },
  );

  static readonly loadedEvent = event(this, 'loaded');
  static readonly unloadedEvent = event(this, 'unloaded');
  static readonly sizeChangedEvent = event<SizeChangedEventArgs>(this, 'sizeChanged');
  static readonly layoutUpdatedEvent = event(this, 'layoutUpdated');
  static readonly dataContextChangedEvent = event<{ newValue: unknown }>(this, 'dataContextChanged');
  static readonly actualThemeChangedEvent = event(this, 'actualThemeChanged');

  /** NaN, written `Auto`, leaves the size to the content and the alignment. */
  declare width: number;
  declare height: number;
  declare minWidth: number;
  declare minHeight: number;
  declare maxWidth: number;
  declare maxHeight: number;
  declare margin: Thickness;
  declare horizontalAlignment: HorizontalAlignment;
  declare verticalAlignment: VerticalAlignment;
  declare flowDirection: FlowDirection;
  /** The BCP 47 tag by which numbers and dates are written. It is inherited, and starts as the user's locale. */
  declare language: string;
  declare readonly actualWidth: number;
  declare readonly actualHeight: number;
  declare name: string;
  declare tag: unknown;
  declare dataContext: unknown;
  declare resources: ResourceDictionary;
  declare style: Style | null;
  declare requestedTheme: ElementTheme;
  declare readonly actualTheme: Theme;
  /** From its bounds in to the outer edge of the focus visual. Below zero, that lies outside. */
  declare focusVisualMargin: Thickness;
  /** Of the outer ring. Null takes the theme's. */
  declare focusVisualPrimaryBrush: Brush | null;
  /** Of the inner ring. Null takes the theme's. */
  declare focusVisualSecondaryBrush: Brush | null;
  declare focusVisualPrimaryThickness: Thickness;
  declare focusVisualSecondaryThickness: Thickness;
  /** Theme transitions that play when it is loaded. */
  declare readonly transitions: OwnedCollection<LoadAction>;
  declare readonly triggers: OwnedCollection<LoadAction>;

  /** After its first layout in a window. */
  declare readonly loaded: TypedEvent<this>;
  declare readonly unloaded: TypedEvent<this>;
  declare readonly sizeChanged: TypedEvent<this, SizeChangedEventArgs>;
  /** After each layout of its window, whichever elements that moved. */
  declare readonly layoutUpdated: TypedEvent<this>;
  declare readonly dataContextChanged: TypedEvent<this, { newValue: unknown }>;
  declare readonly actualThemeChanged: TypedEvent<this>;

  constructor(init?: Init<FrameworkElement>) {
    super();
    this.initialize(init);
  }

  get isLoaded(): boolean {
    return (this.layoutNode.flags & Flag.loaded) !== 0;
  }

  /** The control whose template made this element. */
  get templatedParent(): DependencyObject | null {
    return this.nameScope?.templatedParent ?? null;
  }

  /** @internal What its focus visual is drawn around. */
  get focusVisualTarget(): UIElement {
    return this;
  }

  override get isRightToLeft(): boolean {
    return this.flowDirection === 'RightToLeft';
  }

  /** The object with an `x:Name`, in this element's own markup or the markup around it. */
  findName<T = FrameworkElement>(name: string): T | null {
    return (this.extras?.ownNames?.findOwn(name) ?? findName(this, name) ?? null) as T | null;
  }

  /** The binding on a property, whose `updateSource` writes the value back. */
  getBindingExpression(bound: Property): BindingExpression | null {
    const found = this.expressions.findLast((each) => each.property === bound && 'parentBinding' in each);
    return (found ?? null) as BindingExpression | null;
  }

  /** A resource as `{ThemeResource}` would find it here, or undefined. */
  findResource<T = unknown>(key: unknown): T | undefined {
    const found = findResource(key, { from: this, theme: this.actualTheme });
    return found === unset ? undefined : (found as T);
  }

  override eventOf<Args>(declaration: EventDeclaration<Args>): TypedEvent<this, Args> {
    if (declaration === FrameworkElement.layoutUpdatedEvent) this.surface?.layoutWatchers.add(this);
    return super.eventOf(declaration);
  }

  override toString(): string {
    return typeNameOf(this) + (this.name && ` "${this.name}"`);
  }

  override onConnected(surface: Surface): void {
    super.onConnected(surface);
    applyDefaultStyle(this);
    applyStyle(this);
    surface.queueLoaded(this);
    if (this.extras?.events?.has(FrameworkElement.layoutUpdatedEvent)) surface.layoutWatchers.add(this);
    if (this.flowDirection === 'RightToLeft' || this.precedenceOf(FrameworkElement.flowDirectionProperty) !== null) {
      this.invalidateComposition();
    }
    if (this.extras && this.hasHandlers(FrameworkElement.dataContextChangedEvent) && this.dataContext !== null) {
      this.raiseEvent(FrameworkElement.dataContextChangedEvent, { newValue: this.dataContext });
    }
  }

  override onDisconnected(surface: Surface): void {
    super.onDisconnected(surface);
    if (this.extras) surface.layoutWatchers.delete(this);
    if (!this.isLoaded) return;
    this.layoutNode.flags &= ~Flag.loaded;
    if (this.extras) surface.guard(() => this.raiseEvent(FrameworkElement.unloadedEvent, undefined));
  }

  // None of these three is named `on` and its event, which is what a page calls its own handler.

  /** @internal Called by the window once the element has been laid out in it. */
  onFirstLayout(): void {
    this.layoutNode.flags |= Flag.loaded;
    playLoadActions(this);
    if (this.extras) this.raiseEvent(FrameworkElement.loadedEvent, undefined);
  }

  /** @internal Called by the window after a layout, if anything listens to this element. */
  raiseSizeChanged(previousSize: Size): void {
    const newSize = this.renderSize;
    const { actualWidthProperty, actualHeightProperty } = FrameworkElement;
    if (newSize.width === previousSize.width && newSize.height === previousSize.height) return;
    if (newSize.width !== previousSize.width)
      this.notifyChanged(actualWidthProperty, newSize.width, previousSize.width);
    if (newSize.height !== previousSize.height) {
      this.notifyChanged(actualHeightProperty, newSize.height, previousSize.height);
    }
    this.raiseEvent(FrameworkElement.sizeChangedEvent, { previousSize, newSize });
  }

  /** @internal Called by the window after a layout, if this element is among its `layoutWatchers`. */
  raiseLayoutUpdated(): void {
    this.raiseEvent(FrameworkElement.layoutUpdatedEvent, undefined);
  }

  /** @internal The resources that this element can see have changed. */
  onResourcesChanged(): void {
    applyStyle(this);
  }

  protected override onPropertyChanged(changed: Property): void {
    if (!this.extras) return;
    if (changed === actualThemeProperty) this.raiseEvent(FrameworkElement.actualThemeChangedEvent, undefined);
    else if (changed === dataContextProperty) {
      this.raiseEvent(FrameworkElement.dataContextChangedEvent, { newValue: this.dataContext });
    }
  }

  protected override resolveBox(): Box {
    return resolveBox(this);
  }
}
