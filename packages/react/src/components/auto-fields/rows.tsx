import { type ReactElement, useRef } from 'react';
import { rowActions } from '../../store/record/row-actions';
import { itemsOf } from '../../store/record/rows';
import { childOf } from '../../store/tree/node';
import { labelWithPosition } from '../error-summary-items';
import { ActionButton, type ContainerProps, Fieldset, useFocusAfterRender } from './parts';

/** The rows after the items that a list names, with the buttons that add, move and remove them. */
export function RowList(props: ContainerProps): ReactElement {
  'use no memo';
  const { store, node, shape, labels, renderChild, labelOf } = props;
  const first = shape.keys.length;
  const end = first + shape.others.length;
  const addButton = useRef<HTMLButtonElement>(null);
  const focusAfter = useFocusAfterRender();
  const actions = rowActions(store, node);
  const add = (): void => {
    // The named items of a tuple have to be there before another can follow them.
    for (let length = itemsOf(store, node).length; length <= end; length++) actions.append();
    focusAfter(() => store.host.focus(childOf(node, end)));
  };
  const remove = (index: number): void => {
    actions.remove(index);
    addButton.current?.focus();
  };
  return (
    <>
      {shape.others.map((key, position) => {
        const index = first + position;
        const label = labelWithPosition(labelOf(index), index);
        return (
          <div key={key} data-row="">
            {renderChild(index)}
            {!shape.isLocked && (
              <div data-actions="">
                <ActionButton
                  action="move-up"
                  label={labels.moveUp(label)}
                  inert={index === first}
                  onClick={() => actions.move(index, index - 1)}
                />
                <ActionButton
                  action="move-down"
                  label={labels.moveDown(label)}
                  inert={index === end - 1}
                  onClick={() => actions.move(index, index + 1)}
                />
                <ActionButton
                  action="remove"
                  label={labels.remove(label)}
                  onClick={() => remove(index)}
                />
              </div>
            )}
          </div>
        );
      })}
      {!shape.isLocked && (
        <ActionButton
          action="add"
          label={labels.add(shape.label)}
          buttonRef={addButton}
          onClick={add}
        />
      )}
    </>
  );
}

/** A list of nothing but rows. */
export function Rows(props: ContainerProps): ReactElement {
  'use no memo';
  return (
    <Fieldset {...props}>
      <RowList {...props} />
    </Fieldset>
  );
}
