// What the wheel and the keys do to a scroller. Each returns whether it used the input; what is left goes further out.
import type { KeyRoutedEventArgs, PointerRoutedEventArgs } from '../../core/input/input-args.ts';
import { wheelNotch } from '../../core/input/raw-input.ts';
import type { ScrollAxis } from './scroll-axis.ts';
import type { ScrollViewer } from './scroll-viewer.ts';

/** How far an arrow key or an arrow of a scroll bar goes. */
export const lineStep = 16;
const zoomPerNotch = 1.1;

export function scrollByWheel(viewer: ScrollViewer, args: PointerRoutedEventArgs): boolean {
  const { x, y } = viewer;
  let { deltaX = 0, deltaY = 0 } = args.input;
  if (args.keyModifiers.control) {
    if (viewer.zoomMode === 'Disabled') return false;
    viewer.motion.stop();
    viewer.zoomTo(viewer.zoomFactor * zoomPerNotch ** (-deltaY / wheelNotch), args.getPosition(viewer.presenter));
    return true;
  }
  if (args.keyModifiers.shift && deltaX === 0) [deltaX, deltaY] = [deltaY, 0];
  if (viewer.isRightToLeft) deltaX = -deltaX;
  // A plain wheel drives a scroller that can only ever go sideways.
  const sidewaysOnly = !y.isOpen || viewer.verticalScrollMode === 'Disabled';
  if (sidewaysOnly && deltaX === 0 && !viewer.userScrolls(y)) [deltaX, deltaY] = [deltaY, 0];
  const main = Math.abs(deltaX) > Math.abs(deltaY) ? x : y;
  // The slight drift of a trackpad must not keep the gesture from the scroller that it is meant for.
  if (!viewer.userScrolls(main) || !main.canMove(main === x ? deltaX : deltaY)) return holdsBack(viewer, main);
  viewer.motion.step(viewer.userScrolls(x) ? deltaX : 0, viewer.userScrolls(y) ? deltaY : 0);
  return true;
}

/** A control that moves the focus by the keys that would scroll. A ScrollViewer in its template lets them through. */
interface KeyTaker {
  readonly takesScrollKeys?: boolean;
}

export function scrollByKey(viewer: ScrollViewer, args: KeyRoutedEventArgs): boolean {
  const { key, modifiers } = args;
  if (modifiers.menu || modifiers.windows || (viewer.templatedParent as KeyTaker | null)?.takesScrollKeys) return false;
  const { x, y } = viewer;
  const main = viewer.userScrolls(y) ? y : x;
  const forward = viewer.isRightToLeft ? -lineStep : lineStep;
  const moves: Partial<Record<typeof key, readonly [ScrollAxis, number]>> = {
    Up: [y, -lineStep],
    Down: [y, lineStep],
    Left: [x, -forward],
    Right: [x, forward],
    PageUp: [main, -main.viewport],
    PageDown: [main, main.viewport],
    Home: [main, -Infinity],
    End: [main, Infinity],
  };
  const [axis, distance] = moves[key] ?? [];
  if (!axis || !distance) return false;
  if (!viewer.userScrolls(axis) || !axis.canMove(distance)) return holdsBack(viewer, axis);
  // Scrolling is what a key does when it does nothing else.
  if (viewer.surface?.input.tryShortcuts(args)) return true;
  viewer.motion.step(axis === x ? distance : 0, axis === y ? distance : 0);
  return true;
}

function holdsBack(viewer: ScrollViewer, axis: ScrollAxis): boolean {
  return viewer.userScrolls(axis) && !viewer.chains(axis);
}
