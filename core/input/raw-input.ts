import type { VirtualKey } from './virtual-key.ts';

export type PointerDeviceType = 'Mouse' | 'Touch' | 'Pen';
export type PointerButton = 'Left' | 'Right' | 'Middle' | 'XButton1' | 'XButton2';

export interface KeyModifiers {
  readonly control: boolean;
  readonly shift: boolean;
  /** Alt or Option. AltGr counts as neither this nor `control`. */
  readonly menu: boolean;
  /** The Windows or Command key. */
  readonly windows: boolean;
}

export const noModifiers: KeyModifiers = { control: false, shift: false, menu: false, windows: false };

/** Positions and deltas are in device-independent pixels, from the top left of the window. */
export interface PointerInput {
  readonly type: 'down' | 'move' | 'up' | 'cancel' | 'leave' | 'wheel';
  readonly pointerId: number;
  readonly device: PointerDeviceType;
  readonly x: number;
  readonly y: number;
  readonly modifiers: KeyModifiers;
  /** The button that went down or up. A touch or a pen tip is `Left`. */
  readonly button?: PointerButton;
  readonly pressure?: number;
  /** Of a wheel: positive scrolls towards the right and the bottom. */
  readonly deltaX?: number;
  readonly deltaY?: number;
}

/** A key that no input method consumed. The text that it types follows as a `TextInput`. */
export interface KeyInput {
  readonly type: 'keydown' | 'keyup';
  readonly key: VirtualKey;
  readonly modifiers: KeyModifiers;
  readonly repeat?: boolean;
}

/** Committed text. It replaces the composition, if there is one. */
export interface TextInput {
  readonly type: 'text';
  readonly text: string;
}

/** An input method's pre-edit text, whole. An empty one ends the composition. */
export interface CompositionInput {
  readonly type: 'composition';
  readonly text: string;
  /** In UTF-16 units from the start of `text`. */
  readonly caret: number;
}

/** The window gained or lost the keyboard. */
interface ActivationInput {
  readonly type: 'activate' | 'deactivate';
}

/** Something from another app is dragged over the window. The app uses it if it accepts the drop. */
export interface DragInput {
  readonly type: 'drag';
  readonly phase: 'over' | 'leave' | 'drop';
  readonly x: number;
  readonly y: number;
  readonly modifiers: KeyModifiers;
  /** By format, as in `StandardDataFormats`. A value may be undefined until the drop. */
  readonly data: ReadonlyMap<string, unknown>;
}

/** Input as a host reports it. */
export type RawInput = PointerInput | KeyInput | TextInput | CompositionInput | ActivationInput | DragInput;

/** WinUI's `InputSystemCursorShape`. */
export const cursorShapes = [
  'Arrow',
  'Cross',
  'Hand',
  'Help',
  'IBeam',
  'SizeAll',
  'SizeNortheastSouthwest',
  'SizeNorthSouth',
  'SizeNorthwestSoutheast',
  'SizeWestEast',
  'UniversalNo',
  'Wait',
] as const;
export type CursorShape = (typeof cursorShapes)[number];

/** How far one notch of a mouse wheel scrolls, where the host reports notches and not pixels. */
export const wheelNotch = 48;
