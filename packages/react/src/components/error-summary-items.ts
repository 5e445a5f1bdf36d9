import type { Segment } from '@fieldwise/core/binding';
import { byPageOrder, elementOf, type MountedField } from '../controls/elements';
import type { Page } from '../controls/page';
import { lineage, type Node, walk } from '../store/tree/node';
import { errorsAt, hasError } from '../store/validation/errors';

/** The control that an error links to. */
interface LinkTarget {
  id: string;
  /** Its place on the page, among the controls that have an error. */
  position: number;
}

interface SummaryItem {
  node: Node;
  path: string;
  message: string;
  /** Says which field is meant, if another has the same message. */
  place?: string;
  /** Absent unless the field is mounted. */
  target: LinkTarget | undefined;
}

/** The nodes whose errors may lead to a field: its own, its groups' but not the root's, its items'. */
function nodesLeadingTo({ node, control }: MountedField): Node[] {
  const items = control.multiple ? node.children.values() : [];
  return [...lineage(node).slice(1), ...items];
}

function linkTargets(page: Page): Map<Node, LinkTarget> {
  const failing: { nodes: Node[]; element: HTMLElement }[] = [];
  for (const field of page.mounted) {
    const nodes = nodesLeadingTo(field);
    const element = nodes.some(hasError) ? elementOf(page, field) : undefined;
    if (element) failing.push({ nodes, element });
  }
  failing.sort((a, b) => byPageOrder(a.element, b.element));
  const targets = new Map<Node, LinkTarget>();
  for (const [position, { nodes, element }] of failing.entries()) {
    for (const node of nodes) {
      if (!targets.has(node)) targets.set(node, { id: element.id, position });
    }
  }
  return targets;
}

/** A node's label. The schema may give every row the same one, so a row's has its number. */
export function labelWithPosition(label: string, key: Segment): string {
  if (typeof key !== 'number' || label.endsWith(` ${key + 1}`)) return label;
  return `${label} ${key + 1}`;
}

/** The labels that lead to an error, less those that the message or the next label repeats. */
function placeOf({ node, message }: SummaryItem): string {
  const labels = lineage(node)
    .slice(1)
    .map(({ description, key }) => labelWithPosition(description?.label ?? String(key), key));
  return labels
    .filter((label, index) => !String(labels[index + 1] ?? message).startsWith(`${label} `))
    .join(', ');
}

function groupsOfAlike(
  items: SummaryItem[],
  textOf: (item: SummaryItem) => unknown,
): SummaryItem[][] {
  const groups = new Map<unknown, SummaryItem[]>();
  for (const item of items) {
    const group = groups.get(textOf(item)) ?? [];
    groups.set(textOf(item), group);
    group.push(item);
  }
  return [...groups.values()].filter((group) => group.length > 1);
}

/** Gives a place to the items that would read alike, and numbers those that still would. */
function tellApart(items: SummaryItem[]): void {
  for (const alike of groupsOfAlike(items, ({ message }) => message)) {
    for (const item of alike) item.place = placeOf(item);
    for (const same of groupsOfAlike(alike, ({ place }) => place)) {
      for (const [index, item] of same.entries()) item.place = `${item.place} ${index + 1}`.trim();
    }
  }
}

/** Every error: those with a control in page order, then the others. */
export function summaryItems(root: Node, page?: Page): SummaryItem[] {
  const targets = page && linkTargets(page);
  const items: SummaryItem[] = [];
  walk(root, (node) => {
    const [first] = errorsAt(node);
    if (!first) return;
    items.push({ node, path: first.path, message: first.message, target: targets?.get(node) });
  });
  const positionOf = ({ target }: SummaryItem): number =>
    target?.position ?? page?.mounted.size ?? 0;
  items.sort((a, b) => positionOf(a) - positionOf(b));
  tellApart(items);
  return items;
}
