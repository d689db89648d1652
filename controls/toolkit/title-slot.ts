import { clamp, type Size } from '../../renderer/geometry.ts';
import { double } from '../../core/properties/basic-types.ts';
import { property } from '../../core/properties/property.ts';
import { Border } from '../content/border.ts';

/** The room between a bar's commands. It evens out the two sides, as far as its child has space to spare. */
export class TitleSlot extends Border {
  static readonly imbalanceProperty = property(this, 'imbalance', double, { affects: 'arrange' });

  /** How much more of the bar lies after it than before it. */
  declare imbalance: number;

  protected override arrangeOverride(final: Size): Size {
    const { child } = this;
    if (!child) return final;
    const spare = Math.max(0, final.width - child.desiredSize.width);
    const inset = clamp(this.imbalance, -spare, spare);
    child.arrange({ x: Math.max(0, inset), y: 0, width: final.width - Math.abs(inset), height: final.height });
    return final;
  }
}
