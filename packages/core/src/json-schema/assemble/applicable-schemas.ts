import type { Segment } from '../../path/segments';
import { cached } from '../cached';
import type { Branching, Kind, Node } from '../node';
import { type Discriminator, discriminatorOf } from './discriminator';
import {
  candidates,
  childNodes,
  describesKey,
  namedKeys,
  type InstanceLocation,
  collectSubschemas,
  type Subschemas,
} from './location';

/** What could apply to a value of one kind at one location, before any value is known. */
export class ApplicableSchemas {
  /** The nodes that always apply, and their branchings. */
  readonly certain: Subschemas;
  /** Those, and everything in any branch. A validator leaves each branch to the branch's own validator. */
  readonly reachable: Subschemas;
  private readonly orders: Map<Branching, number>;
  private readonly reaches = new Map<Branching, Node[]>();

  constructor(
    readonly location: InstanceLocation,
    readonly kind: Kind,
  ) {
    this.certain = collectSubschemas(location.roots, kind);
    const isFlat = location.validateOnly || !this.certain.branchings.length;
    this.reachable = isFlat ? this.certain : this.collectAll(location.roots);
    this.orders = new Map(this.reachable.branchings.map((branching, order) => [branching, order]));
  }

  /** A branching is decided with the help of those before it only, so the order of asking does not matter. */
  order(branching: Branching): number {
    return this.orders.get(branching) ?? Infinity;
  }

  discriminator(branching: Branching): Discriminator | null {
    return this.kind === 'object' ? discriminatorOf(branching) : null;
  }

  collectAll(roots: readonly Node[]): Subschemas {
    return collectSubschemas(roots, this.kind, (branching) => candidates(branching, this.kind));
  }

  /** Everything in a branching's branches. */
  reach(branching: Branching): Node[] {
    return cached(
      this.reaches,
      branching,
      () => this.collectAll(candidates(branching, this.kind)).nodes,
    );
  }

  /** Whether a key is in the `properties` that always apply. */
  declares(key: Segment): boolean {
    return this.certain.nodes.some((node) => node.properties.has(key as string));
  }

  /** Whether a key picks the branch of some branching. */
  isDiscriminator(key: Segment): boolean {
    return this.reachable.branchings.some(
      (branching) => this.discriminator(branching)?.key === key,
    );
  }

  /** Whether a branching has any say about a child. */
  affects(branching: Branching, key: Segment): boolean {
    const nodes = this.reach(branching);
    return (
      childNodes(nodes, key).length > 0 || nodes.some((node) => node.required.has(key as string))
    );
  }

  /** Whether a key's mere presence can make a value fail: it turns an `if`, or fits one more branch. */
  countsPresence(key: Segment): boolean {
    return this.reachable.branchings.some((branching) => {
      if (branching.keyword === 'anyOf') return false;
      const nodes =
        branching.keyword === 'if'
          ? this.collectAll([branching.test]).nodes
          : this.reach(branching);
      return nodes.some(
        (node) => node.required.has(key as string) && !describesKey(node, key as string),
      );
    });
  }

  /** The keys that a branching's `if` looks at. */
  tested(branching: Branching): string[] {
    return branching.keyword === 'if' ? namedKeys(this.collectAll([branching.test]).nodes) : [];
  }

  /** Whether the fields of a branch that is not taken stay in a form, as the only way to take it. */
  keepsOffering(branching: Branching, key: Segment): boolean {
    return branching.keyword === 'if'
      ? this.tested(branching).includes(key as string)
      : !this.discriminator(branching);
  }
}
