import type { CSSProperties, HTMLAttributes, ReactElement, ReactNode } from 'react';
import { wrapperId } from '../../controls/elements';
import type { FieldApi } from '../../hooks/field-api';
import type { FieldLayoutProps } from '../provider/markup';

/** A layout's props, and what only the plain layout draws by itself. */
export interface FullLayoutProps extends Omit<FieldLayoutProps, 'control'> {
  control: ReactNode;
  /** The control is several radio buttons or checkboxes, so the wrapper is a `<fieldset>`. */
  isGroup: boolean;
  /** The control has no element of its own, so the wrapper stands for it. */
  standsForControl: boolean;
  /** A hidden input that is posted along with the control. */
  hiddenInput: ReactNode;
  validatingLabel: string;
  /**
   * The element for a message stays once it has been there. After an element is added or removed,
   * Chromium goes through every control of the `<form>`.
   */
  hasHadMessage: boolean;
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

/** For the element around native radio buttons or checkboxes. */
export function groupProps(field: FieldApi, kind: string): HTMLAttributes<HTMLElement> {
  const { id, 'aria-describedby': describedBy } = field.inputProps;
  if (kind !== 'radio') return { id, 'aria-describedby': describedBy };
  return {
    id,
    'aria-describedby': describedBy,
    role: 'radiogroup',
    'aria-required': field.required,
    'aria-invalid': !!field.error,
    'aria-readonly': field.readOnly || undefined,
  };
}

function renderMessage({ field, classNames }: FullLayoutProps): ReactElement {
  const { error, warning, errorProps } = field;
  const className = error ? classNames.error : warning && classNames.warning;
  return (
    <div
      id={errorProps.id}
      className={className}
      data-error={flag(error)}
      data-warning={flag(warning)}
    >
      {error || warning}
    </div>
  );
}

function renderLiveRegion(layout: FullLayoutProps): ReactElement {
  const { errorProps, validating } = layout.field;
  return (
    <div aria-live={errorProps['aria-live']}>
      {layout.hasHadMessage && renderMessage(layout)}
      {validating && <span style={FOR_SCREEN_READERS}>{layout.validatingLabel}</span>}
    </div>
  );
}

function renderLabel({ field, label, classNames, isGroup }: FullLayoutProps): ReactElement {
  return isGroup ? (
    <legend id={field.labelProps.id} className={classNames.label}>
      {label}
    </legend>
  ) : (
    <label {...field.labelProps} className={classNames.label}>
      {label}
    </label>
  );
}

/** The wrapper, with the label, the control, the hint and the error. */
export function renderLayout(layout: FullLayoutProps): ReactElement {
  const { field, kind, hint, classNames } = layout;
  const { inputProps } = field;
  const Wrapper = layout.isGroup ? 'fieldset' : 'div';
  const isCheckbox = 'checked' in inputProps;
  return (
    <Wrapper
      id={wrapperId(inputProps.id)}
      className={classNames.root}
      data-field={inputProps.name}
      data-control={kind}
      data-invalid={flag(field.error)}
      data-touched={flag(field.touched)}
      data-dirty={flag(field.dirty)}
      data-validating={flag(field.validating)}
      data-required={flag(field.required)}
      data-readonly={flag(field.readOnly)}
      data-disabled={flag(field.disabled)}
      {...(layout.standsForControl && groupProps(field, kind))}
    >
      {!isCheckbox && renderLabel(layout)}
      {layout.control}
      {isCheckbox && renderLabel(layout)}
      {layout.hiddenInput}
      {!!hint && (
        <div {...field.hintProps} className={classNames.hint} data-hint="">
          {hint}
        </div>
      )}
      {renderLiveRegion(layout)}
    </Wrapper>
  );
}
