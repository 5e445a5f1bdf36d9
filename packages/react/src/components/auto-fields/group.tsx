import { type ReactElement, useRef, useState } from 'react';
import { startingValue } from '../../store/record/defaults';
import { commitEdit } from '../../store/record/edits';
import { ActionButton, type ContainerProps, Fieldset, useFocusAfterRender } from './parts';

/** The named fields of an object or a tuple. */
export function Group(props: ContainerProps): ReactElement {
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
    commitEdit(store, node, { value: startingValue(store, node) });
    setOpen(true);
    focusAfter(() => store.host.focus(node));
  };
  const close = (): void => {
    commitEdit(store, node, { value: undefined });
    setOpen(false);
    focusAfter(() => button.current?.focus());
  };
  if (!isOpen) {
    return (
      <ActionButton action="open" label={labels.open(label)} buttonRef={button} onClick={open} />
    );
  }
  const isRow = typeof node.key === 'number';
  const isRemovable = startedClosed || (onDemand && !isRow && !node.description.required);
  return (
    <Fieldset {...props}>
      {shape.keys.map(renderChild)}
      {isRemovable && <ActionButton action="remove" label={labels.remove(label)} onClick={close} />}
    </Fieldset>
  );
}
