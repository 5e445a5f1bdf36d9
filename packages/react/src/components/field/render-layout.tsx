import type { CSSProperties, HTMLAttributes, ReactElement, ReactNode } from 'react';
import { wrapperId } from '../../controls/elements';
import type { FieldApi } from '../../hooks/field-api';

/** What is drawn around a control. */
interface Layout {
  field: FieldApi<unknown>;
  /** The value of `data-control`. */
  kind: string;
  /** The control is several radio buttons or checkboxes, so the wrapper stands for it. */
  isGroup: boolean;
  label: ReactNode;
  control: ReactNode;
  /** A hidden input that is posted along with the control. */
  hiddenInput: ReactNode;
  hint: ReactNode;
  hintId: string | undefined;
  /** The control's `aria-describedby`. */
  describedBy: string | undefined;
  validatingLabel: string;
}

const FOR_SCREEN_READERS: CSSProperties = {
  position: 'absolute',
  width: 1,
  height: 1,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
};

/** The value of an attribute that is either there or not. */
function flag(isOn: unknown): '' | undefined {
  return isOn ? '' : undefined;
}

function groupProps({ field, kind, describedBy }: Layout): HTMLAttributes<HTMLElement> {
  if (kind !== 'radio') return { 'aria-describedby': describedBy };
  return {
    'aria-describedby': describedBy,
    role: 'radiogroup',
    'aria-required': field.required,
    'aria-invalid': !!field.error,
  };
}

function renderLiveRegion({ field, validatingLabel }: Layout): ReactElement {
  const { error, warning, errorProps, validating } = field;
  return (
    <div aria-live={errorProps['aria-live']}>
      {error && (
        <div id={errorProps.id} data-error="">
          {error}
        </div>
      )}
      {warning && (
        <div id={errorProps.id} data-warning="">
          {warning}
        </div>
      )}
      {validating && <span style={FOR_SCREEN_READERS}>{validatingLabel}</span>}
    </div>
  );
}

/** The wrapper, with the label, the control, the hint and the error. */
export function renderLayout(layout: Layout): ReactElement {
  const { field, isGroup, label, hintId } = layout;
  const { inputProps, labelProps } = field;
  const Wrapper = isGroup ? 'fieldset' : 'div';
  const title = isGroup ? <legend>{label}</legend> : <label {...labelProps}>{label}</label>;
  const isCheckbox = 'checked' in inputProps;
  return (
    <Wrapper
      id={isGroup ? inputProps.id : wrapperId(inputProps.id)}
      data-field={inputProps.name}
      data-control={layout.kind}
      data-invalid={flag(field.error)}
      data-touched={flag(field.touched)}
      data-dirty={flag(field.dirty)}
      data-validating={flag(field.validating)}
      data-required={flag(field.required)}
      {...(isGroup && groupProps(layout))}
    >
      {!isCheckbox && title}
      {layout.control}
      {isCheckbox && title}
      {layout.hiddenInput}
      {hintId && (
        <div id={hintId} data-hint="">
          {layout.hint}
        </div>
      )}
      {renderLiveRegion(layout)}
    </Wrapper>
  );
}
