import { expect } from '@playwright/test';
import type { BoundingBox, ElementHandle, Frame, Page } from 'puppeteer-core';
import { findElements, type Step } from './find-elements.ts';
import { prepareToFill, press, saveUploads, type Upload } from './input.ts';

const ROLES = {
  button: 'button',
  link: 'a[href]',
  group: 'fieldset,[role=group]',
  radio: 'input[type=radio],[role=radio]',
  checkbox: 'input[type=checkbox],[role=checkbox]',
};

/** The waits between attempts, in milliseconds. */
export const PATIENTLY = { intervals: [20, 50, 100], timeout: 10_000 };

/** The part of Playwright's `Locator` that the control tests use, on a page of Puppeteer's. */
export class FirefoxLocator {
  protected readonly tab: Page;
  private readonly steps: Step[];
  private readonly frame: () => Promise<Frame>;

  constructor(tab: Page, steps: Step[] = [], frame = async () => tab.mainFrame()) {
    this.tab = tab;
    this.steps = steps;
    this.frame = frame;
  }

  private narrow(step: Step): FirefoxLocator {
    return new FirefoxLocator(this.tab, [...this.steps, step], this.frame);
  }

  locator(css: string, { hasText }: { hasText?: string } = {}): FirefoxLocator {
    return this.narrow({ css, hasText });
  }

  frameLocator(css: string): FirefoxLocator {
    const frame = async (): Promise<Frame> =>
      (await (await this.locator(css).element()).contentFrame()) as Frame;
    return new FirefoxLocator(this.tab, [], frame);
  }

  getByLabel(name: string, { exact }: { exact?: boolean } = {}): FirefoxLocator {
    return this.narrow({ css: 'input,select,textarea', name, exact });
  }

  getByRole(role: keyof typeof ROLES, options?: Pick<Step, 'name' | 'exact'>): FirefoxLocator {
    return this.narrow({ css: ROLES[role] ?? `[role=${role}]`, ...options });
  }

  nth(index: number): FirefoxLocator {
    return this.narrow({ css: ':scope', index });
  }

  first(): FirefoxLocator {
    return this.nth(0);
  }

  async all(): Promise<FirefoxLocator[]> {
    return Array.from({ length: await this.count() }, (_, index) => this.nth(index));
  }

  /** Source code for the elements that are there now. */
  private get search(): string {
    return `(${findElements})(${JSON.stringify(this.steps)})`;
  }

  async evaluateAll<T, A>(read: (elements: never[], given: A) => T, given?: A): Promise<T> {
    const frame = await this.frame();
    return (await frame.evaluate(`(${read})(${this.search}, ${JSON.stringify(given)})`)) as T;
  }

  count(): Promise<number> {
    return this.evaluateAll((elements) => elements.length);
  }

  /** Waits until there is exactly one such element. */
  private async element(): Promise<ElementHandle<HTMLInputElement>> {
    const found = async (): Promise<void> =>
      expect(await this.count(), JSON.stringify(this.steps)).toBe(1);
    await found().catch(() => expect(found).toPass(PATIENTLY));
    const handle = await (await this.frame()).evaluateHandle(`${this.search}[0]`);
    return handle as ElementHandle<HTMLInputElement>;
  }

  async evaluate<T, A>(read: (element: HTMLInputElement, given: A) => T, given?: A): Promise<T> {
    return (await this.element()).evaluate(read as never, given) as Promise<T>;
  }

  innerText(): Promise<string> {
    return this.evaluate((element) => element.innerText);
  }

  async boundingBox(): Promise<BoundingBox | null> {
    return (await this.element()).boundingBox();
  }

  focus(): Promise<void> {
    return this.evaluate((element) => element.focus());
  }

  blur(): Promise<void> {
    return this.evaluate((element) => element.blur());
  }

  async hover(): Promise<void> {
    await (await this.element()).hover();
  }

  async click(): Promise<void> {
    await (await this.element()).click();
  }

  async tap(): Promise<void> {
    await (await this.element()).tap();
  }

  async check(): Promise<void> {
    if (await this.evaluate(({ checked }) => !checked)) await this.click();
  }

  async uncheck(): Promise<void> {
    if (await this.evaluate(({ checked }) => checked)) await this.click();
  }

  async press(chord: string): Promise<void> {
    await this.focus();
    await press(this.tab.keyboard, chord);
  }

  async pressSequentially(text: string): Promise<void> {
    await this.focus();
    await this.tab.keyboard.type(text);
  }

  async fill(text: string): Promise<void> {
    if (await this.evaluate(prepareToFill, text)) return;
    if (text) await this.tab.keyboard.type(text);
    else await this.tab.keyboard.press('Delete');
  }

  /** Chooses options by their values or their labels. */
  async selectOption(wanted: string | string[]): Promise<void> {
    const values = await this.evaluate(
      (select, texts) =>
        [...select.querySelectorAll('option')]
          .filter(({ value, label }) => texts.includes(value) || texts.includes(label))
          .map(({ value }) => value),
      [wanted].flat(),
    );
    await (await this.element()).select(...values);
  }

  async setInputFiles(uploads: Upload | Upload[]): Promise<void> {
    await (await this.element()).uploadFile(...(await saveUploads(uploads)));
  }
}
