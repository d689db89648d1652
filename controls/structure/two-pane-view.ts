import type { Size } from '../../renderer/geometry.ts';
import { enumeration, nonNegative, type ValueOf } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import { elementType, type UIElement } from '../../core/tree/ui-element.ts';
import { Control } from '../content/control.ts';
import { ColumnDefinition, gridLength, RowDefinition, type GridLength } from '../panels/grid-definitions.ts';
import { Grid } from '../panels/grid.ts';
import { setHidden } from '../content/hiding.ts';
import styles from './two-pane-view.xaml';

const viewMode = enumeration('TwoPaneViewMode', ['SinglePane', 'Wide', 'Tall']);
const priority = enumeration('TwoPaneViewPriority', ['Pane1', 'Pane2']);
const wideMode = enumeration('TwoPaneViewWideModeConfiguration', ['SinglePane', 'LeftRight', 'RightLeft']);
const tallMode = enumeration('TwoPaneViewTallModeConfiguration', ['SinglePane', 'TopBottom', 'BottomTop']);
export type TwoPaneViewMode = ValueOf<typeof viewMode>;

const shape = { affects: 'measure' } as const;
const star = gridLength.convert('*');

/** Two panes: side by side where it is wide enough, one above the other where it is tall enough, or else only one. */
export class TwoPaneView extends Control {
  static override readonly defaultStyles = styles;
  static readonly pane1Property = property(this, 'pane1', elementType);
  static readonly pane2Property = property(this, 'pane2', elementType);
  static readonly pane1LengthProperty = property(this, 'pane1Length', gridLength, {
    ...shape,
    default: gridLength.convert('Auto'),
  });
  static readonly pane2LengthProperty = property(this, 'pane2Length', gridLength, { ...shape, default: star });
  static readonly panePriorityProperty = property(this, 'panePriority', priority, shape);
  static readonly wideModeConfigurationProperty = property(this, 'wideModeConfiguration', wideMode, {
    ...shape,
    default: 'LeftRight',
  });
  static readonly tallModeConfigurationProperty = property(this, 'tallModeConfiguration', tallMode, {
    ...shape,
    default: 'TopBottom',
  });
  static readonly minWideModeWidthProperty = property(this, 'minWideModeWidth', nonNegative, {
    ...shape,
    default: 641,
  });
  static readonly minTallModeHeightProperty = property(this, 'minTallModeHeight', nonNegative, {
    ...shape,
    default: 641,
  });
  static readonly modeProperty = property(this, 'mode', viewMode, {
    readOnly: true,
    changed: (view): void => view.raiseEvent(TwoPaneView.modeChangedEvent, undefined),
  });
  static readonly modeChangedEvent = event(this, 'modeChanged');

  declare pane1: UIElement | null;
  declare pane2: UIElement | null;
  /** Its width in the wide mode, and its height in the tall one. */
  declare pane1Length: GridLength;
  declare pane2Length: GridLength;
  /** The pane that shows when only one does. */
  declare panePriority: ValueOf<typeof priority>;
  declare wideModeConfiguration: ValueOf<typeof wideMode>;
  declare tallModeConfiguration: ValueOf<typeof tallMode>;
  /** It is wide when it has more than this. */
  declare minWideModeWidth: number;
  declare minTallModeHeight: number;
  declare readonly mode: TwoPaneViewMode;
  declare readonly modeChanged: TypedEvent<this>;

  constructor(init?: Init<TwoPaneView>) {
    super();
    this.initialize(init);
  }

  protected override onApplyTemplate(): void {
    const grid = this.getTemplateChild<Grid>('RootGrid');
    grid?.columnDefinitions.replaceRange(0, grid.columnDefinitions.length, [
      new ColumnDefinition(),
      new ColumnDefinition(),
    ]);
    grid?.rowDefinitions.replaceRange(0, grid.rowDefinitions.length, [new RowDefinition(), new RowDefinition()]);
  }

  protected override measureOverride(available: Size): Size {
    const isWide = available.width > this.minWideModeWidth && this.wideModeConfiguration !== 'SinglePane';
    const isTall = !isWide && available.height > this.minTallModeHeight && this.tallModeConfiguration !== 'SinglePane';
    const swaps = isWide ? this.wideModeConfiguration === 'RightLeft' : this.tallModeConfiguration === 'BottomTop';
    const grid = this.getTemplateChild<Grid>('RootGrid');
    [this.pane1Length, this.pane2Length].forEach((paneLength, index) => {
      const pane = this.getTemplateChild(`PART_Pane${index + 1}ScrollViewer`);
      if (!grid || !pane) return;
      const cell = swaps ? 1 - index : index;
      const unused = cell === 0 ? star : gridLength.convert(0);
      grid.columnDefinitions.all[cell].width = isWide ? paneLength : unused;
      grid.rowDefinitions.all[cell].height = isTall ? paneLength : unused;
      pane.setValue(Grid.columnProperty, isWide ? cell : 0);
      pane.setValue(Grid.rowProperty, isTall ? cell : 0);
      setHidden(pane, !isWide && !isTall && this.panePriority !== `Pane${index + 1}`);
    });
    this.setValue(TwoPaneView.modeProperty, isWide ? 'Wide' : isTall ? 'Tall' : 'SinglePane');
    return super.measureOverride(available);
  }
}
