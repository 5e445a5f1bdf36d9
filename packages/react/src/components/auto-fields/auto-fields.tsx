import type { Path } from '@fieldwise/core';
import { autoFieldsWord, printPath, readKey, type Segment } from '@fieldwise/core/binding';
import type { ComponentType, ReactElement } from 'react';
import {
  type FormApi,
  type FormOrGroup,
  pathIn,
  StoreContext,
  useStore,
} from '../../hooks/form-handle';
import { useSnapshot } from '../../hooks/use-snapshot';
import type { Language } from '../../store/language';
import { type Node, segmentsOf } from '../../store/tree/node';
import { viewOf } from '../../store/tree/subscriptions';
import { fieldAt } from '../../store/validation/field-at';
import { Field } from '../field/field';
import { Chooser } from './chooser';
import { Entries } from './entries';
import { Group } from './group';
import type { AutoFieldsLabels } from './parts';
import { Rows } from './rows';
import { type ContainerShape, shapeOf } from './shape';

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

function labelsIn({ messages }: Language): AutoFieldsLabels {
  return {
    add: (label) => autoFieldsWord('add', messages, label),
    open: (label) => autoFieldsWord('open', messages, label),
    remove: (label) => autoFieldsWord('remove', messages, label),
    moveUp: (label) => autoFieldsWord('moveUp', messages, label),
    moveDown: (label) => autoFieldsWord('moveDown', messages, label),
    newKey: (label) => autoFieldsWord('newKey', messages, label),
  };
}

const CONTAINERS = { group: Group, rows: Rows, entries: Entries };

interface AutoFieldProps extends Pick<AutoFieldsProps, 'byPath' | 'byKind'> {
  name: string;
  labels: AutoFieldsLabels;
}

function overrideFor(
  { byPath, byKind }: AutoFieldProps,
  node: Node,
  path: string,
  type: string | undefined,
): Overrides[string] {
  const pathOfAnyRow = path.replace(/\[\d+\]/g, '[]');
  const forPath = readKey(byPath, path) ?? readKey(byPath, pathOfAnyRow);
  // The root is left out, or an override for `object` would replace the whole form.
  const forKind = type && node.parent ? readKey(byKind, type) : undefined;
  return (forPath ?? forKind) as Overrides[string];
}

/** `byPath` with its paths from the root, as those given with a group are relative to it. */
function fromRoot(form: unknown, byPath: Overrides | undefined): Overrides | undefined {
  if (!byPath || !pathIn(form, '')) return byPath;
  const entries = Object.entries(byPath).map(([relative, override]) => {
    const path = pathIn(form, relative);
    return [relative.includes('[]') ? path.replace(/\[\d+\]/g, '[]') : path, override];
  });
  return Object.fromEntries(entries);
}

function AutoField(props: AutoFieldProps): ReactElement | null {
  'use no memo';
  const store = useStore(undefined, '<AutoFields>');
  const node = fieldAt(store, props.name);
  const shape = useSnapshot(store, viewOf(node), (from) =>
    shapeOf(from, fieldAt(from, props.name)),
  );
  if (shape.layout === 'none') return null;

  const segments = segmentsOf(node);
  const path = printPath(segments);
  const Override = overrideFor(props, node, path, shape.type);
  if (Override) return <Override name={path} />;

  const pathTo = (key: Segment): string => printPath([...segments, key]);
  const renderContainer = (container: ContainerShape): ReactElement => {
    const Container = CONTAINERS[container.layout];
    return (
      <Container
        store={store}
        node={node}
        shape={container}
        labels={props.labels}
        labelOf={(key) => fieldAt(store, pathTo(key)).description.label}
        renderChild={(key) => (
          // A row keeps its elements as it moves, so its index is no part of its key.
          <AutoField
            key={container.keys.includes(key) ? key : undefined}
            {...props}
            name={pathTo(key)}
          />
        )}
      />
    );
  };
  const { alternatives } = shape;
  return (
    <>
      {alternatives && (
        <Chooser store={store} node={node} alternatives={alternatives} disabled={shape.isLocked} />
      )}
      {shape.layout === 'field' && <Field name={path} hint={shape.hint} />}
      {'keys' in shape && renderContainer(shape)}
    </>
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
export function AutoFields<T = any>(
  props: Omit<AutoFieldsProps<T>, 'form'> & { form?: FormOrGroup<T> | undefined },
): ReactElement {
  'use no memo';
  const { form, name = '', labels, ...overrides } = props;
  const store = useStore(form, '<AutoFields>');
  const language = useSnapshot(store, viewOf(fieldAt(store, name)), (from) => from.language);
  return (
    <StoreContext.Provider value={store}>
      <AutoField
        {...overrides}
        byPath={fromRoot(form, props.byPath)}
        name={pathIn(form, name)}
        labels={{ ...labelsIn(language), ...labels }}
      />
    </StoreContext.Provider>
  );
}
