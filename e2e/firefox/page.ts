import type { HTTPRequest, Mouse, Page } from 'puppeteer-core';
import { press, saveUploads, type Upload } from './input.ts';
import { FirefoxLocator } from './locator.ts';

interface Route {
  continue(): Promise<void>;
  fulfill(response: { contentType: string; body: string }): Promise<void>;
}

interface FileChooser {
  setFiles(uploads: Upload[]): Promise<void>;
}

/** The part of Playwright's `Page` that the control tests use, on a page of Puppeteer's. */
export class FirefoxPage extends FirefoxLocator {
  private readonly baseURL: string;
  readonly mouse: Mouse = this.tab.mouse;
  readonly keyboard = {
    press: (chord: string) => press(this.tab.keyboard, chord),
    type: (text: string) => this.tab.keyboard.type(text),
  };

  constructor(tab: Page, baseURL: string) {
    super(tab);
    this.baseURL = baseURL;
  }

  on(event: 'pageerror' | 'console', listener: (payload: unknown) => void): void {
    this.tab.on(event, listener);
  }

  url(): string {
    return this.tab.url();
  }

  async goto(path: string): Promise<void> {
    await this.tab.goto(new URL(path, this.baseURL).href);
  }

  async reload(): Promise<void> {
    await this.tab.reload();
  }

  async waitForSelector(css: string): Promise<void> {
    await this.tab.waitForSelector(css);
  }

  override evaluate<T, A>(read: (...given: never[]) => T, given?: A): Promise<T> {
    return this.tab.evaluate(read as never, given) as Promise<T>;
  }

  setViewportSize(size: { width: number; height: number }): Promise<void> {
    return this.tab.setViewport(size);
  }

  /** Takes over the requests whose URL holds what the glob has between its wildcards. */
  async route(glob: string, handle: (route: Route) => unknown): Promise<void> {
    const part = glob.replaceAll('*', '');
    await this.tab.setRequestInterception(true);
    this.tab.on('request', (request: HTTPRequest) => {
      const route: Route = {
        continue: () => request.continue(),
        fulfill: (response) => request.respond(response),
      };
      void (request.url().includes(part) ? handle(route) : route.continue());
    });
  }

  async waitForEvent(_name: 'filechooser'): Promise<FileChooser> {
    const chooser = await this.tab.waitForFileChooser({ timeout: 0 });
    return { setFiles: async (uploads) => chooser.accept(await saveUploads(uploads)) };
  }
}
