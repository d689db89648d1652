import type { Point } from '../../renderer/geometry.ts';
import type { UIElement } from '../tree/ui-element.ts';
import { DataPackage, type DataPackageOperation, type DataPackageView } from './data-package.ts';
import { PositionedEventArgs } from './gesture-args.ts';
import type { KeyModifiers } from './raw-input.ts';
import type { RoutedEventArgs } from './routed-event.ts';

export const anyOperation: readonly DataPackageOperation[] = ['Copy', 'Move', 'Link'];

export class DragStartingEventArgs extends PositionedEventArgs {
  readonly data = new DataPackage();
  allowedOperations = anyOperation;
  cancel = false;
}

/** How a drag looks while it is over one target. */
export class DragUIOverride {
  /** Empty shows the name of the accepted operation. */
  caption = '';
  isCaptionVisible = true;
  /** Whether the picture of the dragged element shows. */
  isContentVisible = true;
}

/** A drag at one moment. */
export interface DragState extends Point {
  readonly modifiers: KeyModifiers;
  readonly dataView: DataPackageView;
  readonly allowedOperations: readonly DataPackageOperation[];
}

export class DragEventArgs extends PositionedEventArgs {
  readonly dataView: DataPackageView;
  readonly allowedOperations: readonly DataPackageOperation[];
  readonly modifiers: KeyModifiers;
  readonly dragUIOverride: DragUIOverride;
  /** What a drop here would do. It holds until the drag is over another target. */
  acceptedOperation: DataPackageOperation;

  /** `last` is the event before it on the same target. */
  constructor(source: UIElement, state: DragState, last: DragEventArgs | null) {
    super(source, state);
    this.dataView = state.dataView;
    this.allowedOperations = state.allowedOperations;
    this.modifiers = state.modifiers;
    this.dragUIOverride = last?.dragUIOverride ?? new DragUIOverride();
    this.acceptedOperation = last?.acceptedOperation ?? 'None';
  }

  /** @internal The accepted operation, if the source allows it. */
  get result(): DataPackageOperation {
    return this.allowedOperations.includes(this.acceptedOperation) ? this.acceptedOperation : 'None';
  }
}

export type DropCompletedEventArgs = RoutedEventArgs & { readonly dropResult: DataPackageOperation };
