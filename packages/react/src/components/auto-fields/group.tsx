import { type ReactElement, useRef, useState } from 'react';
import { startingValue } from '../../store/record/defaults';
import { putValue } from './choosers';
import { EntryList } from './entries';
import { ActionButton, type ContainerProps, Fieldset, useFocusAfterRender } from './parts';
import { RowList } from './rows';

/** The named fields of an object or a tuple, and any others that it takes. */
export function Group(props: ContainerProps): ReactElement | null {
  'use no memo';
  const { store, node, shape, labels, renderChild } = props;
  const { absent, onDemand, label } = shape;
  const [startedClosed] = useState(absent && onDemand);
  // Once open it stays so, or emptying its last field would close it under the caret.
  const [isOpen, setOpen] = useState(!startedClosed);
  if (!absent && !isOpen) setOpen(true);
  const button = useRef<HTMLButtonElement>(null);
  const focusAfter = useFocusAfterRender();
  const open = (): void => {
    putValue(store, node, startingValue(store, node));
    setOpen(true);
    focusAfter(() => store.host.focus(node));
  };
  const close = (): void => {
    putValue(store, node, undefined);
    setOpen(false);
    focusAfter(() => button.current?.focus());
  };
  if (!isOpen) {
    if (shape.isLocked) return null;
    return (
      <ActionButton action="open" label={labels.open(label)} buttonRef={button} onClick={open} />
    );
  }
  const Others = node.description.holds === 'items' ? RowList : EntryList;
  const isRow = typeof node.key === 'number';
  const isRemovable = startedClosed || (onDemand && !isRow && !node.description.required);
  return (
    <Fieldset {...props}>
      {shape.keys.map(renderChild)}
      {node.description.takesOthers && <Others {...props} />}
      {isRemovable && !shape.isLocked && (
        <ActionButton action="remove" label={labels.remove(label)} onClick={close} />
      )}
    </Fieldset>
  );
}
