// Templates that each hold several of the next make millions of elements from a few lines. A real page is large through
// its data or its length, so only what templates make without either is counted, and that limit can be low.
import { diagnostic, limits, XamlError } from '../markup/diagnostic.ts';
import type { DependencyObject } from '../properties/dependency-object.ts';
import { placeInApp } from '../tree/traversal.ts';

type List = DependencyObject & { readonly itemsSource?: unknown };

/** Counts the elements of one use of a template and of the templates inside it, anew in each frame. */
export class TemplateBudget {
  /** The `ItemsSource` for one of whose items it counts. */
  readonly #source: unknown;
  readonly #outer: TemplateBudget | null | undefined;
  #frame: number | undefined;
  #spent = 0;

  constructor(source?: unknown, outer?: TemplateBudget | null) {
    this.#source = source;
    this.#outer = outer;
  }

  /**
   * The budget of a template used at `owner`: that of the template which made the owner, or else a new one. Each item
   * of an `ItemsSource` starts its own, unless that source is shown inside itself, which multiplies too.
   */
  static of(owner: List | null, showsData: boolean): TemplateBudget {
    // A list's container is made by code, and stands in the panel of a presenter in the list's template.
    const maker: List | null | undefined = owner?.nameScope ? owner : owner?.parent?.parent?.nameScope?.templatedParent;
    if (!maker || (maker !== owner && !('itemsSource' in maker))) return new TemplateBudget();
    const budget = maker.nameScope?.budget;
    const source = showsData || maker !== owner ? maker.itemsSource : null;
    if (source instanceof Object && !budget?.isWithin(source)) return new TemplateBudget(source, budget);
    return budget ?? new TemplateBudget();
  }

  spend(owner: DependencyObject | null): void {
    const frame = owner?.surface?.stats.frames;
    if (this.#frame !== frame) [this.#frame, this.#spent] = [frame, 0];
    if (++this.#spent <= limits.templateElements) return;
    const message = `One use of a template has made more than ${limits.templateElements} elements. Does each template hold several of the next?`;
    throw new XamlError(diagnostic('limit', message, placeInApp(owner)));
  }

  private isWithin(source: object): boolean {
    return this.#source === source || (this.#outer?.isWithin(source) ?? false);
  }
}
