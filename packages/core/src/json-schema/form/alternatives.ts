// What a form's chooser offers at a location: its kinds, and the branches that no key tells apart.
import { type Alternative, chosenAlternative, type Frame } from '../../engine';
import { readableName } from '../../errors/form-messages';
import { ApplicableSchemas } from '../assemble/applicable-schemas';
import { intendedKinds } from '../assemble/kinds';
import {
  candidates,
  idsOf,
  type InstanceLocation,
  namedKeys,
  possibleTypes,
} from '../assemble/location';
import { cached } from '../cached';
import { type Branching, type Kind, kindOf, type Node, TYPES } from '../node';
import { listedValuesOf } from './listed-values';
import { definitionName, titleOf } from './titles';

/** An alternative, with the branch that it stands for if its kind has several. */
export interface Offer extends Alternative {
  type: Kind;
  branching?: Branching;
  branch?: Node;
}

const JSON_KINDS: Kind[] = ['string', 'number', 'boolean', 'array', 'object'];

const offersByImport = /* @__PURE__ */ new WeakMap<object, Map<string, Offer[]>>();

function nameOf(branch: Node): string | undefined {
  const name = definitionName(branch);
  return titleOf([branch], true) ?? (name && readableName([name]));
}

function branchesFor(branching: Branching, kind: Kind): Node[] {
  return candidates(branching, kind).filter((branch) => {
    const kinds = intendedKinds([branch]);
    return !kinds.length || kinds.includes(kind);
  });
}

/** Whether the branches have different fields. Those of an `anyOf` of `required` can all be filled in. */
function needsChooser(applicable: ApplicableSchemas, branching: Branching): boolean {
  if (branching.keyword === 'if' || applicable.discriminator(branching)) return false;
  if (branchesFor(branching, applicable.kind).length < 2) return false;
  const hasFields = (node: Node): boolean =>
    applicable.kind === 'array'
      ? !!node.items || node.prefixItems.length > 0
      : [...node.properties.keys()].some((key) => !applicable.declares(key)) ||
        node.patternProperties.length > 0 ||
        !!node.additionalProperties?.types ||
        (branching.keyword === 'oneOf' && node.required.size > 0);
  return applicable.reach(branching).some(hasFields);
}

function branchOffer(applicable: ApplicableSchemas, branching: Branching, branch: Node): Offer {
  const { nodes } = applicable.collectAll([branch]);
  const requires = (some: Node[], key: string): boolean =>
    some.some((node) => node.required.has(key));
  const isOwn = (key: string): boolean =>
    !requires(applicable.certain.nodes, key) &&
    (!applicable.declares(key) || (branching.keyword === 'oneOf' && requires(nodes, key)));
  const keys = applicable.kind === 'object' ? namedKeys(nodes).filter(isOwn) : [];
  const required = keys.filter((key) => requires(nodes, key)).slice(0, 3);
  const label = nameOf(branch) ?? required.map((key) => readableName([key])).join(', ');
  return { type: applicable.kind, label: label || undefined, keys, branching, branch };
}

function offersOfKind(location: InstanceLocation, kind: Kind): Offer[] {
  const applicable = new ApplicableSchemas(location, kind);
  const { nodes, branchings } = applicable.certain;
  const isContainer = kind === 'object' || kind === 'array';
  const branching = isContainer && branchings.find((each) => needsChooser(applicable, each));
  if (branching) {
    return branchesFor(branching, kind).map((branch) => branchOffer(applicable, branching, branch));
  }
  const onlyBranches = nodes
    .flatMap((node) => node.branchings)
    .filter(({ keyword }) => keyword !== 'if')
    .map((each) => branchesFor(each, kind))
    .flatMap((branches) => (branches.length === 1 ? branches : []))
    .filter((branch) => intendedKinds([branch]).length === 1);
  return [{ type: kind, label: onlyBranches.map(nameOf).find(Boolean), keys: [] }];
}

/** Whether one control takes them all: a select, or a text box for a number or one of some words. */
export function sharesOneControl(roots: readonly Node[], kinds: readonly Kind[]): boolean {
  const unlisted = kinds.filter((kind) => !listedValuesOf(roots, kind));
  return unlisted.every((kind) => kind === 'number' && !kinds.includes('boolean'));
}

/** A location's alternatives. There are none where there would be nothing to choose. */
export function offersAt(location: InstanceLocation): Offer[] {
  const { context, roots } = location;
  const byRoots = cached(offersByImport, context, () => new Map<string, Offer[]>());
  return cached(byRoots, idsOf(roots), () => {
    const intended = intendedKinds(roots);
    const takesAnything = !intended.length && !!(possibleTypes(roots) & TYPES.mixed);
    const kinds = takesAnything ? JSON_KINDS : intended;
    if (sharesOneControl(roots, kinds)) return [];
    const offers = kinds.flatMap((kind) => offersOfKind(location, kind));
    return offers.length > 1 ? offers : [];
  });
}

/** The alternative that a form's user has chosen at a frame, if any. */
export function chosenOffer(location: InstanceLocation, frame: Frame): Offer | undefined {
  if (!frame.run.options.chosenAlternative) return undefined;
  return chosenAlternative(frame, offersAt(location), ({ type }) => type === kindOf(frame.raw));
}
