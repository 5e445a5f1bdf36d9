import { expect } from '@playwright/test';
import { type FirefoxLocator, PATIENTLY } from './locator.ts';

type Text = string | RegExp;

/** Runs in the page, and gives all that the matchers ask about each element. */
function describeElements(elements: HTMLInputElement[]): Record<string, unknown>[] {
  const textOf = (element: Element): string => element.textContent.replace(/\s+/g, ' ').trim();
  return elements.map((element) => {
    const { top, bottom, width, height } = element.getBoundingClientRect();
    return {
      text: textOf(element),
      description: element.ariaDescribedByElements?.map(textOf).join(' ').trim(),
      attributes: Object.fromEntries([...element.attributes].map((one) => [one.name, one.value])),
      value: element.value,
      checked: element.checked,
      disabled: element.matches(':disabled'),
      focused: (element.getRootNode() as Document).activeElement === element,
      visible: element.checkVisibility() && width > 0 && height > 0,
      inViewport: bottom > 0 && top < innerHeight,
    };
  });
}

const like = (text: Text): unknown => (text instanceof RegExp ? expect.stringMatching(text) : text);

/** Playwright's matchers for a locator, each of which waits until it holds. */
export function matchersFor(locator: FirefoxLocator, isNot = false): object {
  const each = (expected: Record<string, unknown>[]): Promise<void> =>
    expect(async () => {
      const found = expect(await locator.evaluateAll(describeElements));
      (isNot ? found.not : found).toMatchObject(expected);
    }).toPass(PATIENTLY);
  const one = async (expected: Record<string, unknown>): Promise<void> => {
    // A missing element is not what `not` asks for.
    if (isNot) await locator.innerText();
    await each([expected]);
  };

  return {
    get not() {
      return matchersFor(locator, true);
    },
    toBeChecked: () => one({ checked: true }),
    toBeDisabled: () => one({ disabled: true }),
    toBeEmpty: () => one({ text: '' }),
    toBeFocused: () => one({ focused: true }),
    toBeInViewport: () => one({ inViewport: true }),
    toBeVisible: () => one({ visible: true }),
    toContainText: (text: string) => one({ text: expect.stringContaining(text) }),
    toHaveAccessibleDescription: (text: Text) => one({ description: like(text) }),
    toHaveAttribute: (name: string, text: Text) => one({ attributes: { [name]: like(text) } }),
    toHaveCount: (length: number) => each(Array.from({ length }, () => ({}))),
    toHaveText: (texts: Text | Text[]) =>
      each([texts].flat().map((text) => ({ text: like(text) }))),
    toHaveValue: (text: Text) => one({ value: like(text) }),
  };
}
