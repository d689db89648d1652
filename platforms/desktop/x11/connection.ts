import { EventPump } from '../event-pump.ts';
import { memoryAt, type Pointer } from '../system-library.ts';
import { noDisplay, WindowError } from '../window-error.ts';
import { eventType, longs, surviveErrors, XEvent, xlib } from './xlib.ts';

interface ConnectionListener {
  /** `consumed` says that an input method took the event. */
  event(event: XEvent, consumed: boolean): void;
  lost(): void;
}

export interface Property {
  readonly type: number;
  /** Empty unless the property holds 8-bit items. */
  readonly bytes: Buffer;
}

export const colorDepth = 24;
const trueColor = 4;

/** One connection to an X server: its requests, atoms and properties, and its events as they arrive. */
export class Connection {
  readonly x = xlib();
  readonly display: Pointer;
  readonly root: number;
  readonly visual: Pointer;
  isLost = false;
  private readonly listener: ConnectionListener;
  private readonly pump: EventPump;
  private readonly freeErrorHandler: () => void;
  private readonly atoms = new Map<string, number>();
  private readonly event = new XEvent();

  constructor(name: string, listener: ConnectionListener) {
    const { x } = this;
    const display = name ? x.XOpenDisplay(name) : null;
    if (!display) throw noDisplay();
    const visualInfo = new BigUint64Array(8);
    if (!x.XMatchVisualInfo(display, x.XDefaultScreen(display), colorDepth, trueColor, visualInfo)) {
      x.XCloseDisplay(display);
      throw new WindowError('unsupported', `Cannot open a window: the display "${name}" has no 24-bit colour.`);
    }
    this.display = display;
    this.visual = visualInfo[0];
    this.root = x.XDefaultRootWindow(display);
    this.listener = listener;
    this.pump = new EventPump(x.XConnectionNumber(display), () => this.drain());
    this.freeErrorHandler = surviveErrors(display, () => {
      if (this.isLost) return;
      this.isLost = true;
      this.pump.close();
      listener.lost();
    });
    x.XkbSetDetectableAutoRepeat(display, 1, null);
  }

  /** Makes requests and sends them. Does nothing once the connection is lost. */
  send(requests: () => void): void {
    if (this.isLost) return;
    requests();
    this.x.XFlush(this.display);
    this.pump.wake();
  }

  /** Waits until the server has carried out every request, so that other programs see the result. */
  sync(): void {
    this.send(() => this.x.XSync(this.display, 0));
  }

  atom(name: string): number {
    const atom = this.atoms.get(name) ?? this.x.XInternAtom(this.display, name, 0);
    this.atoms.set(name, atom);
    return atom;
  }

  /** Bytes become 8-bit items and numbers 32-bit items. */
  setProperty(window: number, property: number, type: number, value: Buffer | ArrayLike<number>): void {
    const [format, data] = Buffer.isBuffer(value) ? [8, value] : [32, longs(value)];
    this.x.XChangeProperty(this.display, window, property, type, format, 0, data, data.length);
  }

  getProperty(window: number, property: number, remove = false): Property {
    const [type, format, count, rest, data] = Array.from({ length: 5 }, () => new BigUint64Array(1));
    this.x.XGetWindowProperty(
      this.display,
      window,
      property,
      0,
      0x1fffffff,
      +remove,
      0,
      type,
      format,
      count,
      rest,
      data,
    );
    const bytes = Buffer.from(format[0] === 8n && count[0] ? memoryAt(data[0], Number(count[0])) : []);
    if (data[0]) this.x.XFree(data[0]);
    return { type: Number(type[0]), bytes };
  }

  close(): void {
    this.pump.close();
    // Xlib's state is undefined after a loss, so the dead connection is left as it is.
    if (this.isLost) return;
    this.x.XCloseDisplay(this.display);
    this.freeErrorHandler();
  }

  private drain(): void {
    const { x, display, event } = this;
    while (!this.isLost && x.XPending(display) > 0) {
      x.XNextEvent(display, event.bytes);
      const consumed = x.XFilterEvent(event.bytes, 0) !== 0;
      if (event.type === eventType.mapping) x.XRefreshKeyboardMapping(event.bytes);
      else this.listener.event(event, consumed);
    }
  }
}
