import { Visual } from '../../renderer/visual.ts';
import { tween } from '../../core/animation/tween.ts';
import { FrameworkElement } from '../../core/tree/framework-element.ts';
import type { Surface } from '../../core/tree/surface.ts';
import type { UIElement } from '../../core/tree/ui-element.ts';

/** Fluent's shortest duration, which it gives to things that leave. */
const duration = 83;

/**
 * Fades out a picture of an overlay that is about to be removed, as the last frame drew it. The picture shares the
 * overlay's display lists and none of its elements, so it takes no input, and the overlay is free to close or reopen.
 */
export function leaveAfterimage(overlay: UIElement, surface: Surface): void {
  const { root } = surface;
  const index = root.visualChildren.indexOf(overlay);
  const wasDrawn = overlay.visual.parent !== null && overlay.visual.visible;
  if (!surface.playsTransitions || index < 0 || !wasDrawn) return;
  const picture = copyOf(overlay.visual);
  const holder = new FrameworkElement();
  holder.visual.setChildren([picture]);
  root.spliceVisualChildren(index, 0, [holder]);
  const fade = { duration, easing: (time: number) => time, done: () => surface.removeOverlay(holder) };
  tween(holder, fade, (progress) => picture.setOpacity(1 - progress));
}

function copyOf(visual: Visual): Visual {
  const copy = new Visual();
  copy.setOffset(visual.x, visual.y);
  copy.setTransform(visual.transform);
  copy.setOpacity(visual.opacity);
  copy.setClip(visual.clip);
  copy.setContent(visual.content);
  copy.setChildren(visual.children.filter((child) => child.visible).map(copyOf));
  return copy;
}
