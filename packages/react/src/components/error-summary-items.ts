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
  return items.sort((a, b) => positionOf(a) - positionOf(b));
}
