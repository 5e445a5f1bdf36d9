import { parsePath, printPath } from '@fieldwise/core/binding';
import { createContext, useContext } from 'react';
import type { Page } from '../controls/page';
import type { FormStore } from '../store/create-store';
import { type Node, segmentsOf } from '../store/tree/node';
import type { FormActions, FormState } from '../store/types';

/** What a `form` object shows and acts on: a whole store, or a group's part of it. */
export interface Scope {
  /** Live: each read gives the current snapshot of that part. */
  readonly state: FormState<unknown>;
  readonly actions: Pick<FormActions<unknown>, GroupAction>;
  /** The object that paths are relative to. A whole form has none. */
  readonly base?: Node;
  /** The same group in a copy of the store. A whole form has none. */
  readonly within?: (copy: FormStore) => Scope;
}

/** A store that React shows. */
export interface BoundStore extends FormStore {
  host: Page;
  /** The form as a server rendered it, for a Suspense boundary that hydrates after a change. */
  getServerSnapshot(): FormStore;
  /** New options are being applied. */
  isApplyingOptions?: boolean;
  /** The hooks that owe their coming render to new options. */
  readonly pendingOptionRenders: Set<object>;
}

const STORE = Symbol.for('fieldwise.store');
const SCOPE = Symbol.for('fieldwise.scope');

/**
 * A form: its state and its actions. Reading a part of the state subscribes the component that made
 * this object to that part alone. The parts are getters, so spreading a form does not copy them.
 */
export interface FormApi<T> extends FormState<T>, FormActions<T> {}

type GroupAction =
  | 'getState'
  | 'setValue'
  | 'setValues'
  | 'setErrors'
  | 'validate'
  | 'resetField'
  | 'focus'
  | 'submit';

/** What a group has of a form. */
interface GroupApi<T> extends FormState<T>, Pick<FormActions<T>, GroupAction> {}

/**
 * The object at one path of a form. It is taken wherever a `form` is, and its paths are relative to
 * it. Its values, errors and flags are its own; what concerns a submit is the whole form's. A whole
 * form is one too.
 */
export type FieldGroup<T> = GroupApi<T> | FormApi<T>;

/**
 * What hooks and components take as `form`. To infer `T` from every member of a group, TypeScript
 * would work out the value at each of its paths.
 */
export interface FormOrGroup<T> {
  getState(): FormState<T>;
}

/** A form of any schema, whose paths are not type-checked. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` fits every form
export type AnyForm = FormApi<any>;

export const StoreContext = /* @__PURE__ */ createContext<BoundStore | undefined>(undefined);

/** A new `form` object with a scope's actions, and no state yet. */
export function createHandle(store: BoundStore, scope: Scope): Scope['actions'] {
  const handle = { ...scope.actions, [STORE]: store, [SCOPE]: scope };
  return handle;
}

/** The scope behind a `form` argument, if it is one. */
export function findScope(form: unknown): Scope | undefined {
  return (form as { [SCOPE]?: Scope } | undefined)?.[SCOPE];
}

/** A scope as it is in the store that a snapshot is read from, which is a copy while hydrating. */
export function scopeIn(from: FormStore, scope: Scope): Scope {
  return scope.within?.(from) ?? from;
}

/** A path from the root, for one that is relative to `base`. */
export function pathFrom(base: Node | undefined, name: string): string {
  // A name that is no text is refused where it is looked up.
  if (!base || typeof name !== 'string') return name;
  return printPath([...segmentsOf(base), ...parsePath(name)]);
}

/** The path from the root that a name stands for, in a `form` argument that may be a group. */
export function pathIn(form: unknown, name: string): string {
  return pathFrom(findScope(form)?.base, name);
}

/** The store behind a `form` argument, if it is one. */
function findStore(form: unknown): BoundStore | undefined {
  return (form as { [STORE]?: BoundStore } | undefined)?.[STORE];
}

/**
 * The store behind a form. `caller` is named in the error. A hook that is given its form uses
 * this and no context, since React looks at every sibling that reads one, at each keystroke.
 */
export function storeOf(form: unknown, caller: string): BoundStore {
  const store = findStore(form);
  if (store) return store;
  throw new TypeError(`${caller} takes the form from useSchemaForm() or useFormContext().`);
}

/** The store of `form`, or else of the nearest `<Form>`. */
export function useStore(form: unknown, caller: string): BoundStore {
  const nearest = useContext(StoreContext);
  if (form) return storeOf(form, caller);
  if (nearest) return nearest;
  throw new Error(
    `${caller} has no form. Wrap it in <Form form={form}>, or pass it the form from useSchemaForm().`,
  );
}
