import { string } from '../../../core/properties/basic-types.ts';
import type { DependencyObject } from '../../../core/properties/dependency-object.ts';
import { property } from '../../../core/properties/property.ts';
import { styleType, type Style } from '../../../core/styling/style.ts';
import { ControlTemplate } from '../../../core/styling/template.ts';
import type { UIElement } from '../../../core/tree/ui-element.ts';
import { Border } from '../../content/border.ts';
import { ContentPresenter } from '../../content/content-presenter.ts';
import { Control } from '../../content/control.ts';
import { Grid } from '../../panels/grid.ts';
import { StateLayer } from './state-layer.ts';

/** More rows and columns than any template has. */
const everyCell = 99;

/** Fluent's template for a control with a ripple laid over one part, so that Material needs no copy of it. */
export class RipplingTemplate extends ControlTemplate {
  static readonly sourceProperty = property(this, 'source', styleType, { reference: true });
  static readonly partProperty = property(this, 'part', string);

  /** The style that sets the template. */
  declare source: Style;
  /** The Grid, Border or ContentPresenter that the ripple fills. Without one it fills the root. */
  declare part: string;

  override loadContent(control: DependencyObject | null = null): UIElement | null {
    const root = (this.source.values.get(Control.templateProperty) as ControlTemplate).loadContent(control)!;
    const part = this.part ? root.nameScope!.findOwn(this.part) : root;
    if (!(part instanceof Grid || part instanceof Border || part instanceof ContentPresenter))
      throw new Error(`The template of ${control} has no part "${this.part}" that can hold its ripple.`);

    const layer = new StateLayer({ isRippleOnly: true });
    layer.nameScope = root.nameScope;
    layer.setValue(Grid.rowSpanProperty, everyCell);
    layer.setValue(Grid.columnSpanProperty, everyCell);
    const fit = (): void => {
      const { left, top, right, bottom } = part.padding;
      layer.margin = { left: -left, top: -top, right: -right, bottom: -bottom };
      layer.cornerRadius = part.cornerRadius;
    };
    for (const shape of [Grid.paddingProperty, Grid.cornerRadiusProperty]) part.watchProperty(shape, fit);
    fit();
    (part instanceof Grid ? part : gridInside(part)).children.add(layer);
    return root;
  }
}

function gridInside(part: Border | ContentPresenter): Grid {
  const grid = new Grid();
  const inner = part instanceof Border ? part.child : (part.content as UIElement);
  if (part instanceof Border) part.child = grid;
  else
    Object.assign(part, { content: grid, horizontalContentAlignment: 'Stretch', verticalContentAlignment: 'Stretch' });
  if (inner) grid.children.add(inner);
  return grid;
}
