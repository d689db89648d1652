import type { Init } from '../../core/properties/init.ts';
import { ButtonBase } from '../buttons/button-base.ts';
import styles from './breadcrumb-bar-item.xaml';

/** One step of a BreadcrumbBar's path. */
export class BreadcrumbBarItem extends ButtonBase {
  static override readonly defaultStyles = styles;

  #isLast = false;

  constructor(init?: Init<BreadcrumbBarItem>) {
    super();
    this.initialize(init);
  }

  /** @internal The last step is where the user is. */
  setLast(isLast: boolean): void {
    this.#isLast = isLast;
    this.updateVisualStates();
  }

  protected override visualStates(): readonly (string | readonly string[])[] {
    const { commonState } = this;
    return this.#isLast ? [[`Current${commonState}`, commonState], 'LastItem'] : [commonState, 'Default'];
  }
}
