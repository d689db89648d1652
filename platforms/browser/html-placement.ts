import { matrixToAncestor, visibleBounds } from '../../core/tree/coordinates.ts';
import type { UIElement } from '../../core/tree/ui-element.ts';
import { transformRect } from '../../renderer/matrix.ts';
import { uncoveredParts } from './uncovered-parts.ts';

/** The nested boxes around an HTML element, outermost first. The outer two are as large as the view. */
type Wrappers = Readonly<Record<'cut' | 'rounded' | 'box', HTMLElement>>;

/** Gives the wrappers the place, clip and opacity that `standIn` had in the last frame. */
export function placeHtml(
  standIn: UIElement,
  { cut, rounded, box }: Wrappers,
  isHtml: (other: UIElement) => boolean,
): void {
  const { width, height } = standIn.layoutNode;
  const parts = uncoveredParts(standIn, visibleBounds(standIn), isHtml);
  const path = parts.map((part) => `M${part.x} ${part.y}h${part.width}v${part.height}h${-part.width}z`).join('');
  const { opacity, rounding, isShown, takesPointers } = inheritedBy(standIn);
  Object.assign(cut.style, { clipPath: `path('${path || 'M0 0'}')`, opacity, visibility: isShown ? '' : 'hidden' });
  rounded.style.clipPath = rounding;
  Object.assign(box.style, {
    width: `${width}px`,
    height: `${height}px`,
    transform: `matrix(${matrixToAncestor(standIn, null)})`,
  });
  box.inert = !takesPointers;
}

/** `rounding` is the nearest rounded clip, in CSS. */
function inheritedBy(element: UIElement): {
  opacity: number;
  rounding: string;
  isShown: boolean;
  takesPointers: boolean;
} {
  const found = { opacity: 1, rounding: '', isShown: true, takesPointers: true };
  for (let step: UIElement | null = element; step; step = step.visualParent) {
    const { opacity, visible, clip } = step.visual;
    found.opacity *= opacity;
    found.isShown &&= visible;
    found.takesPointers &&= step.acceptsInput && step.isHitTestVisible;
    if (found.rounding || !clip?.radius) continue;
    const { x, y, width, height } = transformRect(matrixToAncestor(step, null), clip);
    const { topLeft, topRight, bottomRight, bottomLeft } = clip.radius;
    const radii = [topLeft, topRight, bottomRight, bottomLeft].join('px ');
    found.rounding = `xywh(${x}px ${y}px ${width}px ${height}px round ${radii}px)`;
  }
  return found;
}
