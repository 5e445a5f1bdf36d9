/** One step of a search, from the elements that the step before it found. */
export interface Step {
  css: string;
  /** A part of the element's text. */
  hasText?: string | undefined;
  /** Its accessible name, or a part of that unless `exact`. */
  name?: string | undefined;
  exact?: boolean | undefined;
  /** Keeps only one of those found. */
  index?: number | undefined;
}

/** Runs in the page, so it uses nothing from outside itself. It looks into shadow roots too. */
export function findElements(steps: Step[]): Element[] {
  function within(root: ParentNode, css: string): Element[] {
    const shadows = [...root.querySelectorAll('*')].flatMap(({ shadowRoot }) => shadowRoot ?? []);
    const itself = root instanceof Element && css === ':scope' ? [root] : [];
    const inShadows = shadows.flatMap((shadow) => within(shadow, css));
    return [...itself, ...root.querySelectorAll(css), ...inShadows];
  }

  function nameOf(element: Element): string {
    const { labels = [], ariaLabelledByElements, ariaLabel } = element as HTMLInputElement;
    const sources = ariaLabelledByElements ?? [...(labels ?? [])];
    const texts = sources.map(({ textContent }) => textContent);
    return (ariaLabel ?? (texts.join(' ') || element.textContent)).trim();
  }

  function fits(element: Element, { hasText = '', name, exact }: Step): boolean {
    if (!element.textContent.includes(hasText)) return false;
    if (name === undefined) return true;
    return exact ? nameOf(element) === name : nameOf(element).includes(name);
  }

  let found: ParentNode[] = [document];
  for (const step of steps) {
    const candidates = new Set(found.flatMap((root) => within(root, step.css)));
    found = [...candidates].filter((element) => fits(element, step));
    if (step.index !== undefined) found = found.slice(step.index, step.index + 1);
  }
  return found as Element[];
}
