export { Ellipse, Rectangle } from './box-shapes.ts';
export { EllipseGeometry, GeometryGroup, LineGeometry, RectangleGeometry } from './geometries.ts';
export { Line, Polygon, Polyline } from './line-shapes.ts';
export type { FillRule } from './outline-types.ts';
export { PathFigure, PathGeometry } from './path-geometry.ts';
export {
  ArcSegment,
  BezierSegment,
  LineSegment,
  PathSegment,
  QuadraticBezierSegment,
  type SweepDirection,
} from './path-segments.ts';
export { PolyBezierSegment, PolyLineSegment, PolyQuadraticBezierSegment } from './path-segments.ts';
export { Path } from './path.ts';
export { Shape, type PenLineCap, type PenLineJoin } from './shape.ts';
