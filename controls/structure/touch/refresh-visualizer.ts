import { double, enumeration, type ValueOf } from '../../../core/properties/basic-types.ts';
import { event } from '../../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../../core/properties/event.ts';
import type { Init } from '../../../core/properties/init.ts';
import { property } from '../../../core/properties/property.ts';
import { elementType, type UIElement } from '../../../core/tree/ui-element.ts';
import { Control } from '../../content/control.ts';
import { DeferrableEventArgs } from '../../overlays/deferrable-args.ts';
import styles from './refresh-visualizer.xaml';

const visualizerState = enumeration('RefreshVisualizerState', ['Idle', 'Interacting', 'Pending', 'Refreshing']);
export type RefreshVisualizerState = ValueOf<typeof visualizerState>;

/** The refresh lasts until every deferral is complete. */
export type RefreshRequestedEventArgs = Pick<DeferrableEventArgs, 'getDeferral'>;

export interface RefreshStateChangedEventArgs {
  readonly oldState: RefreshVisualizerState;
  readonly newState: RefreshVisualizerState;
}

/** The part of its size that must show before letting go refreshes. */
const executionRatio = 0.8;

/** Shows how far a RefreshContainer has been pulled, and that it is refreshing. */
export class RefreshVisualizer extends Control {
  static override readonly defaultStyles = styles;
  static override readonly contentProperty = property(this, 'content', elementType, {
    changed: (visualizer) => visualizer.updateVisualStates(),
  });
  static readonly stateProperty = property(this, 'state', visualizerState, {
    readOnly: true,
    changed: (visualizer, newState, oldState): void => {
      visualizer.updateVisualStates();
      visualizer.raiseEvent(RefreshVisualizer.refreshStateChangedEvent, { oldState, newState });
    },
  });
  static readonly pullAngleProperty = property(this, 'pullAngle', double, { readOnly: true });
  static readonly refreshRequestedEvent = event<RefreshRequestedEventArgs>(this, 'refreshRequested');
  static readonly refreshStateChangedEvent = event<RefreshStateChangedEventArgs>(this, 'refreshStateChanged');

  /** Shown in place of the arrow and the ring. */
  declare content: UIElement | null;
  /** `Pending` is pulled far enough that letting go refreshes. */
  declare readonly state: RefreshVisualizerState;
  /** For the template: degrees that grow with the pull, to a full turn. */
  declare readonly pullAngle: number;
  declare readonly refreshRequested: TypedEvent<this, RefreshRequestedEventArgs>;
  declare readonly refreshStateChanged: TypedEvent<this, RefreshStateChangedEventArgs>;

  constructor(init?: Init<RefreshVisualizer>) {
    super();
    this.initialize(init);
  }

  /** Does nothing while a refresh is under way. */
  requestRefresh(): void {
    if (this.state === 'Refreshing') return;
    const args = new DeferrableEventArgs();
    this.setValue(RefreshVisualizer.stateProperty, 'Refreshing');
    this.raiseEvent(RefreshVisualizer.refreshRequestedEvent, args);
    args.whenAnswered(() => this.setValue(RefreshVisualizer.stateProperty, 'Idle'));
  }

  /** @internal Its container says what part of it shows, from 0 to 1. */
  showPull(ratio: number): void {
    this.setValue(RefreshVisualizer.pullAngleProperty, 360 * Math.min(1, ratio / executionRatio));
    this.setValue(
      RefreshVisualizer.stateProperty,
      ratio >= executionRatio ? 'Pending' : ratio > 0 ? 'Interacting' : 'Idle',
    );
  }

  protected override visualStates(): readonly string[] {
    return [this.state, this.content ? 'OwnContent' : 'DefaultContent'];
  }
}
