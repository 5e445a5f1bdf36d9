import type { Segment } from '../../path/segments';
import type { Fork, Kind, Node } from '../node';
import { type Discriminator, discriminatorOf } from './discriminator';
import {
  cached,
  candidates,
  childNodes,
  describesKey,
  namedKeys,
  type Place,
  spread,
  type Spread,
} from './place';

/** What could apply to a value of one kind at one place, before any value is known. */
export class Forks {
  /** The nodes that always apply, and their forks. */
  readonly certain: Spread;
  /** Those, and everything in any branch. A judge leaves each branch to the branch's own judge. */
  readonly reachable: Spread;
  private readonly positions: Map<Fork, number>;
  private readonly reaches = new Map<Fork, Node[]>();

  constructor(
    readonly place: Place,
    readonly kind: Kind,
  ) {
    this.certain = spread(place.roots, kind);
    const isFlat = place.judging || !this.certain.forks.length;
    this.reachable = isFlat ? this.certain : this.spreadAll(place.roots);
    this.positions = new Map(this.reachable.forks.map((fork, position) => [fork, position]));
  }

  /** A fork is decided with the help of those before it only, so the order of asking does not matter. */
  position(fork: Fork): number {
    return this.positions.get(fork)!;
  }

  discriminator(fork: Fork): Discriminator | null {
    return this.kind === 'object' ? discriminatorOf(fork) : null;
  }

  spreadAll(roots: readonly Node[]): Spread {
    return spread(roots, this.kind, (fork) => candidates(fork, this.kind));
  }

  /** Everything in a fork's branches. */
  reach(fork: Fork): Node[] {
    return cached(this.reaches, fork, () => this.spreadAll(candidates(fork, this.kind)).nodes);
  }

  /** Whether a fork has any say about a child. */
  affects(fork: Fork, key: Segment): boolean {
    const nodes = this.reach(fork);
    return (
      childNodes(nodes, key).length > 0 || nodes.some((node) => node.required.has(key as string))
    );
  }

  /** Whether a key's mere presence can make a value fail: it turns an `if`, or fits one more branch. */
  countsPresence(key: Segment): boolean {
    return this.reachable.forks.some((fork) => {
      if (fork.keyword === 'anyOf') return false;
      const nodes = fork.keyword === 'if' ? this.spreadAll([fork.test]).nodes : this.reach(fork);
      return nodes.some(
        (node) => node.required.has(key as string) && !describesKey(node, key as string),
      );
    });
  }

  /** The keys that a fork's `if` looks at. */
  tested(fork: Fork): string[] {
    return fork.keyword === 'if' ? namedKeys(this.spreadAll([fork.test]).nodes) : [];
  }

  /** Whether the fields of a branch that is not taken stay in a form, as the only way to take it. */
  keepsOffering(fork: Fork, key: Segment): boolean {
    return fork.keyword === 'if'
      ? this.tested(fork).includes(key as string)
      : !this.discriminator(fork);
  }
}
