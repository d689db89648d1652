import { multiply, translation, type Matrix } from '../../renderer/matrix.ts';
import { Visual } from '../../renderer/visual.ts';
import { matrixToAncestor } from '../tree/coordinates.ts';
import type { Surface } from '../tree/surface.ts';
import { routeFrom } from '../tree/traversal.ts';
import type { UIElement } from '../tree/ui-element.ts';
import { DataPackageView, type DataPackageOperation } from './data-package.ts';
import { anyOperation, DragEventArgs, DragStartingEventArgs, type DragState } from './drag-args.ts';
import { FloatingLabel } from './floating-label.ts';
import { GestureElement } from './gesture-element.ts';
import { hitTest } from './hit-test.ts';
import type { PointerRoutedEventArgs } from './input-args.ts';
import type { InputFeature } from './input-feature.ts';
import type { DragInput, PointerInput, RawInput } from './raw-input.ts';
import { RoutedEventArgs } from './routed-event.ts';
import { hasStrayed } from './tap-recognizer.ts';

/** A finger rests this long before it drags. One that moves sooner scrolls. */
const touchDelay = 300;

interface Press {
  readonly source: UIElement;
  readonly start: PointerInput;
  readonly time: number;
  /** Taken before the press has changed how the element looks. */
  readonly picture: Visual;
}

interface Drag extends Press {
  readonly offer: DragStartingEventArgs;
  readonly caption: FloatingLabel;
  readonly startMatrix: Matrix;
  last: PointerInput;
}

/** A still picture: recorded drawing never changes, so it can be shared. */
function pictureOf(visual: Visual): Visual {
  const { x, y, transform, opacity, clip, visible, content } = visual;
  const copy = Object.assign(new Visual(), { x, y, transform, opacity, clip, visible, content });
  copy.setChildren(visual.children.map(pictureOf));
  return copy;
}

/** Drags that begin on an element with `canDrag`, and those that a host brings in from other apps. */
export class DragDrop implements InputFeature {
  readonly #surface: Surface;
  #press: Press | null = null;
  #drag: Drag | null = null;
  /** The innermost element under the drag that allows a drop, and those around it. */
  #targets: readonly UIElement[] = [];
  #lastOver: DragEventArgs | null = null;

  constructor(surface: Surface) {
    this.#surface = surface;
  }

  intercept(input: RawInput): boolean {
    if (input.type === 'drag') return this.#fromOutside(input);
    const [press, drag] = [this.#press, this.#drag];
    if (drag) {
      if (input.type === 'deactivate' || (input.type === 'keydown' && input.key === 'Escape'))
        this.#finish(drag, false);
      else if (!('pointerId' in input) || input.pointerId !== drag.start.pointerId || input.type === 'wheel')
        return false;
      else if (input.type === 'cancel') this.#finish(drag, false);
      else if (input.type !== 'leave') this.#follow(drag, input);
      if (input.type === 'up') this.#finish(drag, true);
      return input.type !== 'deactivate';
    }
    // Before a scroller can take the move for a pan.
    if (press?.start.device !== 'Touch' || input.type !== 'move' || input.pointerId !== press.start.pointerId)
      return false;
    if (!hasStrayed(press.start, input)) return false;
    this.#press = null;
    return this.#surface.host.clock.now() - press.time >= touchDelay && this.#begin(press, input);
  }

  onPointer(args: PointerRoutedEventArgs): void {
    const { input } = args;
    const press = this.#press;
    if (input.type === 'down') {
      const source = args.isPrimaryButton && routeFrom(args.originalSource).find((each) => each.canDrag);
      const time = this.#surface.host.clock.now();
      this.#press = source ? { source, start: input, time, picture: pictureOf(source.visual) } : null;
    } else if (
      input.pointerId === press?.start.pointerId &&
      (input.type !== 'move' || hasStrayed(press.start, input))
    ) {
      this.#press = null;
      if (input.type === 'move' && !args.handled) args.handled = this.#begin(press, input);
    }
  }

  #begin(press: Press, input: PointerInput): boolean {
    const { source, picture } = press;
    const offer = new DragStartingEventArgs(source, press.start);
    if (source.surface) GestureElement.dragStartingEvent.deliver([source], offer);
    if (offer.cancel || !source.surface) return false;
    picture.setOffset(0, 0);
    picture.setOpacity(0.8);
    const caption = new FloatingLabel();
    caption.visual.setChildren([picture]);
    this.#surface.addOverlay(caption);
    this.#surface.input.pointers.route({ ...input, type: 'cancel' });
    this.#drag = { ...press, offer, caption, startMatrix: matrixToAncestor(source, null), last: input };
    this.#follow(this.#drag, input);
    return true;
  }

  #follow(drag: Drag, input: PointerInput): void {
    const { caption, picture, start } = drag;
    drag.last = input;
    const over = this.#moveTo(stateOf(drag));
    const look = over?.dragUIOverride;
    const words = look?.isCaptionVisible && (look.caption || (over!.result !== 'None' && over!.result));
    picture.setTransform(multiply(translation(input.x - start.x, input.y - start.y), drag.startMatrix));
    picture.setVisible(look?.isContentVisible ?? true);
    // The picture is drawn over the plate, which therefore keeps clear of it.
    const top = picture.visible ? Math.min(input.y, picture.transform![5]) : input.y;
    caption.show(words || '', ({ width, height }) => ({ x: input.x - width / 2, y: top - height - 4 }));
  }

  #finish(drag: Drag, drops: boolean): void {
    this.#drag = null;
    this.#surface.removeOverlay(drag.caption);
    const dropResult = this.#end(stateOf(drag), drops);
    const args = Object.assign(new RoutedEventArgs(drag.source), { dropResult });
    GestureElement.dropCompletedEvent.deliver([drag.source], args);
  }

  /** Returns whether a drop is accepted there. */
  #fromOutside(input: DragInput): boolean {
    const state = { ...input, dataView: new DataPackageView(input.data), allowedOperations: anyOperation };
    if (input.phase === 'over') return (this.#moveTo(state)?.result ?? 'None') !== 'None';
    if (input.phase === 'drop') this.#moveTo(state);
    return this.#end(state, input.phase === 'drop') !== 'None';
  }

  #moveTo(state: DragState): DragEventArgs | null {
    const route = routeFrom(hitTest(this.#surface.root, state.x, state.y));
    const at = route.findIndex((element) => element.allowDrop);
    const before = this.#targets;
    const targets = at < 0 ? [] : route.slice(at);
    if (targets[0] !== before[0]) {
      this.#leave(
        state,
        before.filter((element) => !targets.includes(element)),
      );
      const entered = targets.filter((element, index) => index === 0 || !before.includes(element));
      if (targets.length > 0)
        GestureElement.dragEnterEvent.deliver(entered, (this.#lastOver = new DragEventArgs(route[0], state, null)));
    }
    this.#targets = targets;
    if (targets.length === 0) return null;
    GestureElement.dragOverEvent.deliver(
      targets,
      (this.#lastOver = new DragEventArgs(route[0], state, this.#lastOver)),
    );
    return this.#lastOver;
  }

  #leave(state: DragState, elements: readonly UIElement[]): void {
    if (elements.length > 0)
      GestureElement.dragLeaveEvent.deliver(elements, new DragEventArgs(elements[0], state, null));
    this.#lastOver = null;
    this.#targets = [];
  }

  #end(state: DragState, drops: boolean): DataPackageOperation {
    const [last, targets] = [this.#lastOver, this.#targets];
    const drop = drops && last && last.result !== 'None' && new DragEventArgs(last.originalSource, state, last);
    this.#leave(state, drop ? [] : targets);
    if (drop) GestureElement.dropEvent.deliver(targets, drop);
    return drop ? drop.result : 'None';
  }
}

function stateOf({ last, offer }: Drag): DragState {
  return { ...last, dataView: offer.data, allowedOperations: offer.allowedOperations };
}
