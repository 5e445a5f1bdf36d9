// What groups, rows and entries have in common.
import type { Segment } from '@fieldwise/core/binding';
import { type ReactElement, type ReactNode, type Ref, useContext, useId, useState } from 'react';
import type { BoundStore } from '../../hooks/form-handle';
import { useCommitEffect } from '../../hooks/use-snapshot';
import type { FieldNode } from '../../store/tree/node';
import { MarkupContext } from '../provider/markup';
import type { ContainerShape } from './shape';

/** The words of `<AutoFields>`'s own controls. Each gets the label of what it acts on. */
export type AutoFieldsLabels = Record<
  'add' | 'open' | 'remove' | 'moveUp' | 'moveDown' | 'newKey',
  (label: string) => string
>;

/** What `<AutoFields>` hands to the component that lays out one container. */
export interface ContainerProps {
  store: BoundStore;
  node: FieldNode;
  shape: ContainerShape;
  labels: AutoFieldsLabels;
  renderChild(key: Segment): ReactNode;
  labelOf(key: Segment): string;
}

interface ActionProps {
  action: string;
  label: string;
  /** Not `disabled`, which would drop the focus when a row reaches the end. */
  inert?: boolean;
  buttonRef?: Ref<HTMLButtonElement>;
  onClick(): void;
}

export function ActionButton({
  action,
  label,
  inert,
  buttonRef,
  onClick,
}: ActionProps): ReactElement {
  'use no memo';
  return (
    <button
      type="button"
      ref={buttonRef}
      data-action={action}
      aria-disabled={inert || undefined}
      onClick={inert ? undefined : onClick}
    >
      {label}
    </button>
  );
}

/** A container's label, hint and own error around its contents. The root has no label. */
export function Fieldset({
  node,
  shape,
  children,
}: ContainerProps & { children: ReactNode }): ReactElement {
  'use no memo';
  const id = useId();
  const { classNames } = useContext(MarkupContext);
  const { label, hint, error, warning, layout } = shape;
  const liveRegion = (
    <div aria-live="polite">
      {error && (
        <div id={`${id}-error`} className={classNames.error} data-error="">
          {error}
        </div>
      )}
      {warning && (
        <div id={`${id}-error`} className={classNames.warning} data-warning="">
          {warning}
        </div>
      )}
    </div>
  );
  if (!node.parent) {
    return (
      <>
        {children}
        {liveRegion}
      </>
    );
  }
  const describedBy = [hint && `${id}-hint`, (error || warning) && `${id}-error`]
    .filter(Boolean)
    .join(' ');
  return (
    <fieldset
      data-group={node.description.path}
      data-layout={layout}
      data-invalid={error ? '' : undefined}
      aria-describedby={describedBy || undefined}
    >
      <legend className={classNames.label}>{label}</legend>
      {hint && (
        <div id={`${id}-hint`} className={classNames.hint} data-hint="">
          {hint}
        </div>
      )}
      {children}
      {liveRegion}
    </fieldset>
  );
}

/** Returns a function that moves the focus once the render that an action causes is on the page. */
export function useFocusAfterRender(): (focus: () => void) => void {
  'use no memo';
  const [wanted, setWanted] = useState<{ focus(): void }>();
  useCommitEffect(() => wanted?.focus(), [wanted]);
  return (focus) => setWanted({ focus });
}
