export * from './xaml-types.ts';
export { loadXaml, type LoadXamlOptions } from './load-xaml.ts';

export { batch, computed, effect, signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
export type { Bindings } from '../core/binding/x-bind.ts';
export type { BindingExpression, BindingMode, ValueConverter, UpdateSourceTrigger } from '../core/binding/binding.ts';
export type { Command } from '../core/binding/command.ts';
export {
  ObservableCollection,
  type CollectionChange,
  type IncrementalSource,
} from '../core/binding/observable-collection.ts';
export { observable } from '../core/binding/observable.ts';

export { registerTypes, type TypeTable } from '../core/markup/app-types.ts';
export { MarkupExtension } from '../core/markup/markup-extension.ts';
export { unloadObject } from '../core/markup/x-load.ts';
export type { BuildContext, LoadOptions } from '../core/markup/build-context.ts';
export type { Slot } from '../core/markup/compile-object.ts';
export { formatDiagnostic, XamlError, type Diagnostic, type DiagnosticCode } from '../core/markup/diagnostic.ts';
export { loadComponent, type Markup } from '../core/markup/xaml-document.ts';

export { event, type EventDeclaration } from '../core/properties/event-declaration.ts';
export { TypedEvent } from '../core/properties/event.ts';
export type { Init } from '../core/properties/init.ts';
export { collectionProperty, type OwnedCollection } from '../core/properties/owned-collection.ts';
export { attachedProperty, property, type Property, type PropertyOptions } from '../core/properties/property.ts';
export type { ValueOf } from '../core/properties/basic-types.ts';
export type { Vector3 } from '../core/properties/geometry-types.ts';
export type { ValueType } from '../core/properties/value-type.ts';
export * as valueTypes from '../core/value-types.ts';

export type { AutomationPeer, AutomationRole } from '../core/automation/automation-peer.ts';
export type {
  AccessibilityView,
  AutomationHeadingLevel,
  AutomationLandmarkType,
  AutomationLiveSetting,
} from '../core/automation/automation-properties.ts';
export { StandardDataFormats } from '../core/input/data-formats.ts';
export { Clipboard } from '../core/input/clipboard.ts';
export {
  DataPackage,
  type DataPackageOperation,
  type DataPackageView,
  type DroppedFile,
} from '../core/input/data-package.ts';
export type {
  DragEventArgs,
  DragStartingEventArgs,
  DropCompletedEventArgs,
  DragUIOverride,
} from '../core/input/drag-args.ts';
export type { KeyboardAcceleratorInvokedEventArgs, VirtualKeyModifiers } from '../core/input/keyboard-accelerator.ts';
export type {
  ManipulationInertiaStartingRoutedEventArgs,
  ManipulationRoutedEventArgs,
  ManipulationStartingRoutedEventArgs,
  ManipulationDelta,
  ManipulationVelocities,
} from '../core/input/manipulation-args.ts';
export { VisualTreeHelper } from '../core/tree/visual-tree-helper.ts';
export type { BringIntoViewOptions, BringIntoViewRequestedEventArgs } from '../core/tree/bring-into-view.ts';
export type { SizeChangedEventArgs } from '../core/tree/framework-element.ts';
export type { Insets, Surface } from '../core/tree/surface.ts';
export type { UnhandledExceptionEventArgs } from '../core/tree/application.ts';
export type { FocusChangingEventArgs, FocusNavigationDirection } from '../core/input/focus-args.ts';
export { FocusManager, type FindNextElementOptions } from '../core/input/focus-manager.ts';
export type {
  ContextRequestedEventArgs,
  HoldingRoutedEventArgs,
  TappedRoutedEventArgs,
  HoldingState,
} from '../core/input/gesture-args.ts';
export type { KeyTipPlacementMode, ManipulationModes } from '../core/input/gesture-element.ts';
export type {
  KeyRoutedEventArgs,
  PointerRoutedEventArgs,
  CharacterReceivedRoutedEventArgs,
  Pointer,
  PointerPoint,
} from '../core/input/input-args.ts';
export type { FocusState, XYFocusKeyboardNavigationMode } from '../core/input/input-element.ts';
export type { KeyModifiers, PointerDeviceType, CursorShape } from '../core/input/raw-input.ts';
export type { RoutedEventArgs } from '../core/input/routed-event.ts';
export type { KeyboardNavigationMode } from '../core/input/tab-order.ts';
export type { VirtualKey } from '../core/input/virtual-key.ts';

export type {
  HorizontalAlignment,
  Orientation,
  VerticalAlignment,
  Visibility,
  FlowDirection,
} from '../core/layout/layout-types.ts';
export type { Stretch } from '../core/layout/stretch.ts';
export { FontWeights, type FontStretch, type FontStyle } from '../core/styling/text-properties.ts';
export type { ElementTheme } from '../core/styling/theme.ts';
export type { VisualStateChangedEventArgs } from '../core/styling/visual-state-group.ts';
export type { FrameworkTemplate } from '../core/styling/template.ts';
export type { Color } from '../renderer/color.ts';
export type { CornerRadius, Point, Rect, Size, Thickness } from '../renderer/geometry.ts';
export { type FontRegistration, registerFont } from '../renderer/text/font-registry.ts';
export { type IconFont, registerIconFont } from '../renderer/text/icon-font.ts';
export type { TextStyle } from '../renderer/text/text-style.ts';

export type { DrawingContext } from '../renderer/display-list.ts';
export type { Paint, Stroke } from '../renderer/paint.ts';
export { parsePathData } from '../renderer/path-data.ts';
export { PathBuilder, type Path as DrawingPath } from '../renderer/path.ts';
export type { Pixels } from '../renderer/bitmap.ts';
export type { Matrix } from '../renderer/matrix.ts';
export { MessageDialog, type UICommand } from './overlays/message-dialog.ts';

export { navigation } from './routing/navigation-feature.ts';
export { Navigator, RouteData, type NavigateOptions } from './routing/navigator.ts';
export {
  viewMap,
  type GuardContext,
  type RouteGuard,
  type RouteMap,
  type ViewMap,
  type RouteParameters,
} from './routing/route-map.ts';
export type { ControlTextName } from './content/english-texts.ts';
