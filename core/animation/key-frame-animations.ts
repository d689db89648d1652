import type { Color } from '../../renderer/color.ts';
import type { Point } from '../../renderer/geometry.ts';
import { instanceOf } from '../properties/basic-types.ts';
import type { Init } from '../properties/init.ts';
import { collectionProperty, type OwnedCollection } from '../properties/owned-collection.ts';
import { Animation } from './animations.ts';
import { between, blendColors, blendNumbers, blendPoints, type Blend } from './blending.ts';
import { ColorKeyFrame, DiscreteObjectKeyFrame, DoubleKeyFrame, PointKeyFrame, type KeyFrame } from './key-frames.ts';

abstract class KeyFrameAnimation<T> extends Animation<T> {
  /** In any order. */
  declare readonly keyFrames: OwnedCollection<KeyFrame<T>>;

  constructor(init?: Init<KeyFrameAnimation<T>>) {
    super();
    this.initialize(init);
  }

  get isContinuous(): boolean {
    return this.keyFrames.all.some((frame) => !frame.isDiscrete && frame.keyTime > 0);
  }

  valueAt(time: number, start: T): T {
    let from = start;
    let fromTime = 0;
    for (const frame of this.inOrder()) {
      if (frame.keyTime > time) {
        if (frame.isDiscrete || !this.blend) return from;
        return between(this.blend, from, frame.value, frame.ease((time - fromTime) / (frame.keyTime - fromTime)));
      }
      from = frame.value;
      fromTime = frame.keyTime;
    }
    return from;
  }

  firstValue(base: T): T {
    return this.inOrder()[0]?.value ?? base;
  }

  protected get naturalDuration(): number {
    return this.inOrder().at(-1)?.keyTime ?? 0;
  }

  private inOrder(): KeyFrame<T>[] {
    return this.keyFrames.all.toSorted((a, b) => a.keyTime - b.keyTime);
  }
}

const doubleFrame = instanceOf('DoubleKeyFrame', () => DoubleKeyFrame);

export class DoubleAnimationUsingKeyFrames extends KeyFrameAnimation<number> {
  static readonly keyFramesProperty = collectionProperty(this, 'keyFrames', doubleFrame);
  static override readonly contentProperty = this.keyFramesProperty;

  get blend(): Blend<number> {
    return blendNumbers;
  }
}

const colorFrame = instanceOf('ColorKeyFrame', () => ColorKeyFrame);

export class ColorAnimationUsingKeyFrames extends KeyFrameAnimation<Color> {
  static readonly keyFramesProperty = collectionProperty(this, 'keyFrames', colorFrame);
  static override readonly contentProperty = this.keyFramesProperty;

  get blend(): Blend<Color> {
    return blendColors;
  }
}

const pointFrame = instanceOf('PointKeyFrame', () => PointKeyFrame);

export class PointAnimationUsingKeyFrames extends KeyFrameAnimation<Point> {
  static readonly keyFramesProperty = collectionProperty(this, 'keyFrames', pointFrame);
  static override readonly contentProperty = this.keyFramesProperty;

  get blend(): Blend<Point> {
    return blendPoints;
  }
}

const objectFrame = instanceOf('DiscreteObjectKeyFrame', () => DiscreteObjectKeyFrame);

export class ObjectAnimationUsingKeyFrames extends KeyFrameAnimation<unknown> {
  static readonly keyFramesProperty = collectionProperty(this, 'keyFrames', objectFrame);
  static override readonly contentProperty = this.keyFramesProperty;

  get blend(): null {
    return null;
  }
}
