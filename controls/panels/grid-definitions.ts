import {
  displayText,
  double,
  instanceOf,
  maximum,
  nonNegative,
  parseNumber,
} from '../../core/properties/basic-types.ts';
import { DependencyObject } from '../../core/properties/dependency-object.ts';
import type { Init } from '../../core/properties/init.ts';
import { property, type Property } from '../../core/properties/property.ts';
import { ValueError, type ValueType } from '../../core/properties/value-type.ts';

export interface GridLength {
  readonly value: number;
  readonly gridUnitType: 'Auto' | 'Pixel' | 'Star';
}

export const gridLength: ValueType<GridLength> = {
  name: 'GridLength',
  initial: { value: 1, gridUnitType: 'Star' },
  convert(value) {
    if (typeof value === 'object' && value && 'gridUnitType' in value && (value as GridLength).value >= 0)
      return value as GridLength;
    if (value === '*') return gridLength.initial;
    const text = displayText(value).trim();
    const star = text.endsWith('*');
    const number = parseNumber(star ? text.slice(0, -1) || '1' : text);
    if (Number.isNaN(number) && !star) return { value: 1, gridUnitType: 'Auto' };
    if (number !== undefined && number >= 0 && number < Infinity)
      return { value: number, gridUnitType: star ? 'Star' : 'Pixel' };
    throw new ValueError(value, 'a grid length: Auto, a number of 0 or more, or a share such as 2*');
  },
  equals: (a, b) => a.value === b.value && a.gridUnitType === b.gridUnitType,
};

/** A row or a column, whichever way it runs. */
export abstract class TrackDefinition extends DependencyObject {
  /** @internal As of the last arrange. */
  actualSize = 0;

  /** @internal */
  abstract get sizing(): { length: GridLength; min: number; max: number };
}

export class RowDefinition extends TrackDefinition {
  static readonly heightProperty = property(this, 'height', gridLength);
  static override readonly contentProperty = this.heightProperty;
  static readonly minHeightProperty = property(this, 'minHeight', nonNegative);
  static readonly maxHeightProperty = property(this, 'maxHeight', maximum, { default: Infinity });
  static readonly actualHeightProperty = property(this, 'actualHeight', double, { read: (row) => row.actualSize });

  declare height: GridLength;
  declare minHeight: number;
  declare maxHeight: number;
  declare readonly actualHeight: number;

  constructor(init?: Init<RowDefinition>) {
    super();
    this.initialize(init);
  }

  get sizing(): TrackDefinition['sizing'] {
    return { length: this.height, min: this.minHeight, max: this.maxHeight };
  }
}

export class ColumnDefinition extends TrackDefinition {
  static readonly widthProperty = property(this, 'width', gridLength);
  static override readonly contentProperty = this.widthProperty;
  static readonly minWidthProperty = property(this, 'minWidth', nonNegative);
  static readonly maxWidthProperty = property(this, 'maxWidth', maximum, { default: Infinity });
  static readonly actualWidthProperty = property(this, 'actualWidth', double, { read: (column) => column.actualSize });

  declare width: GridLength;
  declare minWidth: number;
  declare maxWidth: number;
  declare readonly actualWidth: number;

  constructor(init?: Init<ColumnDefinition>) {
    super();
    this.initialize(init);
  }

  get sizing(): TrackDefinition['sizing'] {
    return { length: this.width, min: this.minWidth, max: this.maxWidth };
  }
}

function withLength<T extends TrackDefinition>(definition: T, length: Property<GridLength>, value: unknown): T {
  const converted = gridLength.convert(value);
  if (converted !== gridLength.initial) definition.setValue(length, converted);
  return definition;
}

export const rowType = instanceOf(
  'RowDefinition',
  () => RowDefinition,
  (value) => withLength(new RowDefinition(), RowDefinition.heightProperty, value),
);
export const columnType = instanceOf(
  'ColumnDefinition',
  () => ColumnDefinition,
  (value) => withLength(new ColumnDefinition(), ColumnDefinition.widthProperty, value),
);
