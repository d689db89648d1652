export { ColorAnimation, DoubleAnimation, PointAnimation } from './animations.ts';
export {
  BackEase,
  BounceEase,
  CircleEase,
  CubicEase,
  EasingFunctionBase,
  ElasticEase,
  ExponentialEase,
} from './easing.ts';
export { PowerEase, QuadraticEase, QuarticEase, QuinticEase, SineEase, type EasingMode } from './easing.ts';
export { BeginStoryboard, EventTrigger } from './event-trigger.ts';
export { ColorAnimationUsingKeyFrames, DoubleAnimationUsingKeyFrames } from './key-frame-animations.ts';
export { ObjectAnimationUsingKeyFrames, PointAnimationUsingKeyFrames } from './key-frame-animations.ts';
export {
  DiscreteColorKeyFrame,
  EasingColorKeyFrame,
  LinearColorKeyFrame,
  SplineColorKeyFrame,
  type ColorKeyFrame,
  type DoubleKeyFrame,
  type PointKeyFrame,
} from './key-frames.ts';
export {
  DiscreteDoubleKeyFrame,
  EasingDoubleKeyFrame,
  LinearDoubleKeyFrame,
  SplineDoubleKeyFrame,
} from './key-frames.ts';
export { DiscretePointKeyFrame, EasingPointKeyFrame, LinearPointKeyFrame, SplinePointKeyFrame } from './key-frames.ts';
export { DiscreteObjectKeyFrame, KeySpline } from './key-frames.ts';
export { Storyboard } from './storyboard.ts';
export {
  ContentThemeTransition,
  EntranceThemeTransition,
  FadeInThemeAnimation,
  FadeOutThemeAnimation,
} from './theme-animations.ts';
export { Timeline, type Duration, type FillBehavior, type RepeatBehavior } from './timeline.ts';
export { VisualTransition } from './visual-transition.ts';
