import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { promisify } from 'node:util';
import { bind, loadLibrary, memoryAt, once as onFirstUse } from '../../platforms/desktop/system-library.ts';
import { eventType, field, surviveErrors, XEvent, xlib } from '../../platforms/desktop/x11/xlib.ts';
import type { Pixels } from '../../renderer/bitmap.ts';
import type { Rect } from '../../renderer/geometry.ts';

/**
 * Repeats a check until it stops throwing. The limit is generous because it only matters when a test fails. The pauses
 * grow with the wait, as a check that starts a program or compares pictures takes a core from what it waits for.
 */
export async function eventually<T>(check: () => T | Promise<T>): Promise<T> {
  const start = performance.now();
  for (;;) {
    try {
      return await check();
    } catch (error) {
      const waited = performance.now() - start;
      if (waited > Number(process.env.SKAML_TEST_PATIENCE ?? 60_000)) throw error;
      await pause(Math.min(25 + waited / 4, 500));
    }
  }
}

/** Ends a child process and waits for it. */
export async function stopProcess(child: ChildProcess, signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
  if (child.exitCode !== null || child.signalCode !== null) return;
  child.kill(signal);
  await once(child, 'exit');
}

const deadKeys: Record<string, number> = { dead_acute: 0xfe51, dead_circumflex: 0xfe52 };

/** An X server of a test's own, with no window manager, and a user who works at it. */
export class XDisplay {
  private readonly programs: ChildProcess[] = [];
  private readonly server: ChildProcess;
  /** A temporary folder that is removed with the display. */
  readonly folder: string;
  /** The value for DISPLAY. */
  readonly name: string;
  /** The environment for a program that should use this display and nothing of the developer's desktop. */
  readonly env: NodeJS.ProcessEnv;

  static async start(width = 1280, height = 900): Promise<XDisplay> {
    const folder = mkdtempSync(join(tmpdir(), 'skaml-display-'));
    const options = `-displayfd 1 -screen 0 ${width}x${height}x24 -nolisten tcp -noreset -extension GLX`;
    const server = spawn('Xvfb', [...options.split(' '), '-fbdir', folder], { stdio: ['ignore', 'pipe', 'pipe'] });
    let log = '';
    server.stderr.on('data', (text) => (log += text));
    const number = await new Promise<string>((resolve, reject) => {
      server.stdout.once('data', (text) => resolve(String(text).trim()));
      server.once('error', reject).once('exit', () => reject(new Error(`Xvfb did not start: ${log}`)));
    });
    return new XDisplay(server, folder, `:${number}`);
  }

  private constructor(server: ChildProcess, folder: string, name: string) {
    this.server = server;
    this.folder = folder;
    this.name = name;
    const desktopSetting = /^(WAYLAND_DISPLAY|XMODIFIERS|SKAML_SCALE|SKAML_WINDOW_BACKEND|SDL_.*|XDG_.*)$/;
    const inherited = Object.entries(process.env).filter(([key]) => !desktopSetting.test(key));
    const noBus = 'disabled:';
    this.env = { ...Object.fromEntries(inherited), DISPLAY: name, LC_ALL: 'C.UTF-8', DBUS_SESSION_BUS_ADDRESS: noBus };
  }

  /** Runs a program on this display to its end, and returns what it printed. */
  async run(program: string, ...parameters: (string | number)[]): Promise<string> {
    const options = { env: this.env, maxBuffer: 1 << 26 };
    return (await promisify(execFile)(program, parameters.map(String), options)).stdout;
  }

  /** Starts a program that runs until the display stops. Its home is an empty folder. */
  launch(program: string, ...parameters: string[]): ChildProcess {
    const child = spawn(program, parameters, {
      env: { ...this.env, HOME: this.folder },
      stdio: ['pipe', 'ignore', 'ignore'],
    });
    this.programs.push(child);
    return child;
  }

  async xdotool(...parameters: (string | number)[]): Promise<string> {
    return (await this.run('xdotool', ...parameters)).trim();
  }

  /** Waits for a visible window with exactly this title, and returns its id. */
  findWindow(title: string): Promise<string> {
    const pattern = `^${title.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}$`;
    return eventually(async () => (await this.xdotool('search', '--onlyvisible', '--name', pattern)).split('\n')[0]);
  }

  /** Where the window's content is on the screen, in pixels. */
  bounds(window: string): Rect {
    return this.withConnection((display) => {
      const [x, y, width, height, unused] = Array.from({ length: 5 }, () => new Int32Array(2));
      const root = xlib().XDefaultRootWindow(display);
      if (!extras().XGetGeometry(display, Number(window), unused, x, y, width, height, unused, unused)) {
        throw new Error(`There is no window ${window}.`);
      }
      extras().XTranslateCoordinates(display, Number(window), root, 0, 0, x, y, unused);
      return { x: x[0], y: y[0], width: width[0], height: height[0] };
    });
  }

  async focus(window: string): Promise<void> {
    await this.xdotool('windowraise', window, 'windowfocus', '--sync', window);
  }

  /** Positions are pixels of the window. */
  async move(window: string, x: number, y: number): Promise<void> {
    await this.xdotool('mousemove', '--window', window, Math.round(x), Math.round(y));
  }

  async click(window: string, x: number, y: number, button = 1): Promise<void> {
    await this.move(window, x, y);
    await this.xdotool('mousedown', button, 'mouseup', button);
  }

  /** Positive notches scroll towards the bottom. */
  async wheel(window: string, x: number, y: number, notches: number): Promise<void> {
    await this.move(window, x, y);
    await this.xdotool('click', '--repeat', Math.abs(notches), '--delay', 1, notches > 0 ? 5 : 4);
  }

  /** Presses keys by xdotool's names, such as `ctrl+v` and `Return`. */
  async press(...keys: string[]): Promise<void> {
    const dead = keys.flatMap((key) => deadKeys[key] ?? []);
    if (dead.length > 0) this.addSymbols(dead);
    await this.xdotool('key', ...keys);
  }

  async type(text: string): Promise<void> {
    this.addToKeyboard(text);
    await this.xdotool('type', '--', text);
  }

  /** Sends what a window manager sends when its close button is clicked. */
  requestClose(window: string): void {
    this.withConnection((display) => {
      const message = new XEvent()
        .set(field.type, eventType.clientMessage)
        .set(field.window, Number(window))
        .set(field.message.type, xlib().XInternAtom(display, 'WM_PROTOCOLS', 0))
        .set(field.message.format, 32)
        .set(field.message.data, xlib().XInternAtom(display, 'WM_DELETE_WINDOW', 0));
      xlib().XSendEvent(display, Number(window), 0, 0, message.bytes);
    });
  }

  /** Announces a scale as a desktop does. */
  setDpi(dpi: number): void {
    this.withConnection((display) => {
      const x = xlib();
      const [name, type] = ['RESOURCE_MANAGER', 'STRING'].map((atom) => x.XInternAtom(display, atom, 0));
      const text = Buffer.from(`Xft.dpi:\t${dpi}\n`);
      x.XChangeProperty(display, x.XDefaultRootWindow(display), name, type, 8, 0, text, text.length);
    });
  }

  /** The pixels of the pointer's picture, as a key to compare. */
  cursorPicture(): string {
    const { XFixesGetCursorImage } = bind(loadLibrary(['libXfixes.so.3'], ''), {
      XFixesGetCursorImage: 'void*(void*)',
    });
    return this.withConnection((display) => {
      const image = XFixesGetCursorImage(display)!;
      const header = memoryAt(image, 32);
      const picture = memoryAt(header.readBigUInt64LE(24), header.readUInt16LE(4) * header.readUInt16LE(6) * 8);
      const key = picture.toString('base64');
      xlib().XFree(image);
      return key;
    });
  }

  /** Copies text as another program would. Needs xclip. */
  async copy(text: string): Promise<void> {
    this.launch('xclip', '-selection', 'clipboard', '-quiet').stdin!.end(text);
    await eventually(async () => {
      if ((await this.paste()) !== text) throw new Error('xclip does not own the clipboard yet.');
    });
  }

  /** What another program would paste. Needs xclip. */
  paste(target = 'UTF8_STRING'): Promise<string> {
    return this.run('xclip', '-selection', 'clipboard', '-out', '-target', target);
  }

  /** What the screen shows where the window is. */
  screenshot(window: string): Pixels {
    const { x: left, y: top, width, height } = this.bounds(window);
    // The server keeps its frame buffer in an XWD file: a header, a colour table, then BGRX rows.
    const file = readFileSync(join(this.folder, 'Xvfb_screen0'));
    const [screenWidth, screenHeight, stride] = [16, 20, 48].map((offset) => file.readUInt32BE(offset));
    if (left < 0 || top < 0 || left + width > screenWidth || top + height > screenHeight) {
      throw new Error(`The window (${width}x${height} at ${left},${top}) is not wholly on the screen.`);
    }
    const start = file.readUInt32BE(0) + file.readUInt32BE(76) * 12;
    const data = new Uint8Array(width * height * 4).fill(255);
    for (let y = 0, to = 0; y < height; y++) {
      for (let x = 0, from = start + (top + y) * stride + left * 4; x < width; x++, from += 4, to += 4) {
        data[to] = file[from + 2];
        data[to + 1] = file[from + 1];
        data[to + 2] = file[from];
      }
    }
    return { width, height, data };
  }

  async stop(): Promise<void> {
    await Promise.all(this.programs.map((program) => stopProcess(program, 'SIGKILL')));
    await stopProcess(this.server);
    rmSync(this.folder, { recursive: true, force: true });
  }

  /**
   * Gives each character that the keyboard lacks a spare key, or one of `keyCodes`. xdotool would lend it one for a few milliseconds only,
   * and a busy program would look the key up too late.
   */
  addToKeyboard(text: string, keyCodes?: number[]): void {
    const points = [...new Set(text)].map((character) => character.codePointAt(0)!).filter((point) => point > 0x7f);
    this.addSymbols(
      points.map((point) => (point < 0x100 ? point : 0x1000000 + point)),
      keyCodes,
    );
  }

  private addSymbols(wanted: number[], keyCodes?: number[]): void {
    const [first, count] = [9, 247];
    this.withConnection((display) => {
      const perKey = new Int32Array(1);
      const table = extras().XGetKeyboardMapping(display, first, count, perKey)!;
      const symbols = [...new BigUint64Array(memoryAt(table, count * perKey[0] * 8).buffer)].map(Number);
      xlib().XFree(table);
      const spare =
        keyCodes?.map((code) => code - first) ??
        [...Array(count).keys()].filter((key) => symbols[key * perKey[0]] === 0);
      for (const symbol of wanted) {
        if (symbols.includes(symbol) || spare.length === 0) continue;
        extras().XChangeKeyboardMapping(
          display,
          first + spare.pop()!,
          2,
          new BigUint64Array(2).fill(BigInt(symbol)),
          1,
        );
      }
    });
  }

  private withConnection<T>(use: (display: bigint) => T): T {
    const display = xlib().XOpenDisplay(this.name);
    if (!display) throw new Error(`The display ${this.name} has stopped.`);
    const freeErrorHandler = surviveErrors(display, () => {});
    try {
      return use(display);
    } finally {
      xlib().XCloseDisplay(display);
      freeErrorHandler();
    }
  }
}

const extras = onFirstUse(() =>
  bind(loadLibrary(['libX11.so.6'], ''), {
    XGetGeometry: 'int(void*, ulong, void*, void*, void*, void*, void*, void*, void*)',
    XTranslateCoordinates: 'int(void*, ulong, ulong, int, int, void*, void*, void*)',
    XGetKeyboardMapping: 'void*(void*, uint8, int, void*)',
    XChangeKeyboardMapping: 'int(void*, int, int, void*, int)',
  }),
);
