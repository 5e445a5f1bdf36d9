import { type Path, printPath, readKey, type Segment } from '@fieldwise/core';
import type { ComponentType, ReactElement } from 'react';
import { type FormApi, StoreContext, useStore } from '../hooks/form-handle';
import { useSlice } from '../hooks/use-slice';
import { segmentsOf } from '../store/node';
import { fieldAt } from '../store/run-rules';
import { type AutoFieldsLabels, Entries, Group, Rows } from './auto-fields-holders';
import { shapeOf } from './auto-fields-shape';
import { Field } from './field';

type Overrides = Readonly<Record<string, ComponentType<{ name: string }> | undefined>>;

/** The props of `<AutoFields>`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- without `form`, nothing is known
export interface AutoFieldsProps<T = any> {
  /** The path to render. Default: the whole form. */
  name?: Path<T> | undefined;
  /** The form, in place of the nearest `<Form>`'s. With it, `name` is type-checked. */
  form?: FormApi<T> | undefined;
  /**
   * Components for some paths, where `[]` stands for any row: `{ 'items[].note': Note }`. Each gets
   * the path as `name`. Define them outside the render, as with any component.
   */
  byPath?: Overrides | undefined;
  /** Components by the schema's `type`, such as `{ date: DatePicker }`. `byPath` comes first. */
  byKind?: Overrides | undefined;
  /** The words of the buttons, each made from the label of what it acts on. */
  labels?: Partial<AutoFieldsLabels> | undefined;
}

const LABELS: AutoFieldsLabels = {
  add: (label) => `Add to ${label}`,
  open: (label) => `Add ${label}`,
  remove: (label) => `Remove ${label}`,
  moveUp: (label) => `Move ${label} up`,
  moveDown: (label) => `Move ${label} down`,
  newKey: (label) => `New key in ${label}`,
};

const HOLDERS = { group: Group, rows: Rows, entries: Entries };

interface AutoFieldProps extends Pick<AutoFieldsProps, 'byPath' | 'byKind'> {
  name: string;
  labels: AutoFieldsLabels;
}

function AutoField(props: AutoFieldProps): ReactElement | null {
  'use no memo';
  const { name, byPath, byKind, labels } = props;
  const store = useStore(undefined, '<AutoFields>');
  const node = fieldAt(store, name);
  const shape = useSlice(store, node, () => shapeOf(store, node));
  const { layout, type, hint } = shape;
  if (layout === 'none') return null;

  const segments = segmentsOf(node);
  const path = printPath(segments);
  // The root is left out, or an override for `object` would replace the whole form.
  const Override = (readKey(byPath, path) ??
    readKey(byPath, path.replace(/\[\d+\]/g, '[]')) ??
    (type && node.parent && readKey(byKind, type))) as Overrides[string];
  if (Override) return <Override name={path} />;
  if (layout === 'field') return <Field name={path} hint={hint} />;

  const Holder = HOLDERS[layout];
  const pathTo = (key: Segment): string => printPath([...segments, key]);
  return (
    <Holder
      {...{ store, node, shape, labels }}
      labelOf={(key) => fieldAt(store, pathTo(key)).info!.label}
      // A row keeps its elements as it moves, so its index is no part of its key.
      renderChild={(key) => (
        <AutoField key={layout === 'group' ? key : undefined} {...props} name={pathTo(key)} />
      )}
    />
  );
}

/**
 * Every field of the schema, or of one path: a `<Field>` for each value, a `<fieldset>` for each
 * object, and buttons that add, move and remove rows. It follows the schema's conditions, and a
 * recursive schema opens one level at a time. `meta({ description })` is the hint. It is unstyled:
 * see `data-group`, `data-row` and `data-action`.
 *
 * @example
 * <AutoFields byPath={{ bio: Biography }} byKind={{ date: DatePicker }} />
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- without `form`, nothing is known
export function AutoFields<T = any>(props: AutoFieldsProps<T>): ReactElement {
  'use no memo';
  const { form, name = '', labels, ...overrides } = props;
  const store = useStore(form, '<AutoFields>');
  return (
    <StoreContext.Provider value={store}>
      <AutoField {...overrides} name={name} labels={{ ...LABELS, ...labels }} />
    </StoreContext.Provider>
  );
}
