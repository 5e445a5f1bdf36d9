import { type ReactElement, useRef } from 'react';
import { rowActions } from '../../store/record/row-actions';
import { childOf } from '../../store/tree/node';
import { ActionButton, type ContainerProps, Fieldset, useFocusAfterRender } from './parts';

/** A list's rows, with the buttons that add, move and remove them. */
export function Rows(props: ContainerProps): ReactElement {
  'use no memo';
  const { store, node, shape, labels, renderChild, labelOf } = props;
  const { keys } = shape;
  const addButton = useRef<HTMLButtonElement>(null);
  const focusAfter = useFocusAfterRender();
  const actions = rowActions(store, node);
  const add = (): void => {
    actions.append();
    focusAfter(() => store.host.focus(childOf(node, keys.length)));
  };
  const remove = (index: number): void => {
    actions.remove(index);
    addButton.current?.focus();
  };
  return (
    <Fieldset {...props}>
      {keys.map((key, index) => {
        // The schema may give every row the same label, and each button needs a name of its own.
        const own = labelOf(index);
        const label = own.endsWith(` ${index + 1}`) ? own : `${own} ${index + 1}`;
        return (
          <div key={key} data-row="">
            {renderChild(index)}
            <div data-actions="">
              <ActionButton
                action="move-up"
                label={labels.moveUp(label)}
                inert={index === 0}
                onClick={() => actions.move(index, index - 1)}
              />
              <ActionButton
                action="move-down"
                label={labels.moveDown(label)}
                inert={index === keys.length - 1}
                onClick={() => actions.move(index, index + 1)}
              />
              <ActionButton
                action="remove"
                label={labels.remove(label)}
                onClick={() => remove(index)}
              />
            </div>
          </div>
        );
      })}
      <ActionButton
        action="add"
        label={labels.add(shape.label)}
        buttonRef={addButton}
        onClick={add}
      />
    </Fieldset>
  );
}
