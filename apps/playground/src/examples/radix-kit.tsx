import {
  type FieldApi,
  type FieldControlProps,
  type FieldLayoutProps,
  FieldwiseProvider,
} from '@fieldwise/react';
import * as Checkbox from '@radix-ui/react-checkbox';
import * as Radio from '@radix-ui/react-radio-group';
import * as Select from '@radix-ui/react-select';
import * as Slider from '@radix-ui/react-slider';
import type { PropsWithChildren, ReactElement } from 'react';
import './radix-kit.css';

function Layout({
  field,
  label,
  hint,
  control,
}: FieldLayoutProps): ReactElement {
  const isCheckbox = 'checked' in field.inputProps;
  return (
    <div className="ui-field" data-inline={isCheckbox}>
      <label {...field.labelProps}>{label}</label>
      {control}
      {hint && <p {...field.hintProps}>{hint}</p>}
      <p {...field.errorProps} data-invalid={!!field.error}>
        {field.error ?? field.warning}
      </p>
    </div>
  );
}

/** For the element that stands for the field and takes the focus. */
function wiring({ inputProps, labelProps }: FieldApi): object {
  return {
    id: inputProps.id,
    onBlur: inputProps.onBlur,
    'aria-labelledby': labelProps.id,
    'aria-describedby': inputProps['aria-describedby'],
    'aria-invalid': inputProps['aria-invalid'],
  };
}

function Text({ field }: FieldControlProps): ReactElement {
  return <input className="ui-input" {...field.inputProps} />;
}

// Radix allows no item with an empty value.
const NONE = '(none)';

function Dropdown({ field }: FieldControlProps): ReactElement {
  const { name, value, disabled, placeholder, multiple, onChange } =
    field.inputProps;
  if (multiple) return <Checkboxes field={field} />;
  const none = field.required
    ? []
    : [{ key: NONE, label: '–', disabled: false }];
  return (
    <Select.Root
      {...{ name, value, disabled }}
      onValueChange={(key) =>
        key && onChange(key === NONE ? '' : key)
      }
    >
      <Select.Trigger
        className="ui-input"
        {...wiring(field)}
        aria-required={field.required}
      >
        <Select.Value placeholder={placeholder} />
        <Select.Icon />
      </Select.Trigger>
      <Select.Content className="ui-menu" position="popper">
        {[...none, ...(field.choices ?? [])].map(
          ({ key, label, disabled }) => (
            <Select.Item key={key} value={key} disabled={disabled}>
              <Select.ItemText>{label}</Select.ItemText>
            </Select.Item>
          ),
        )}
      </Select.Content>
    </Select.Root>
  );
}

function Radios({ field }: FieldControlProps): ReactElement {
  const { name, value, disabled, onChange } = field.inputProps;
  return (
    <Radio.Root
      className="ui-group"
      {...wiring(field)}
      {...{ name, value, disabled }}
      onValueChange={onChange}
      required={field.required}
    >
      {field.choices?.map(({ key, label, disabled }) => (
        <label key={key}>
          <Radio.Item
            className="ui-check"
            value={key}
            disabled={disabled}
          />
          {label}
        </label>
      ))}
    </Radio.Root>
  );
}

function Checkboxes({ field }: FieldControlProps): ReactElement {
  const { name, value, checked, disabled, onChange } =
    field.inputProps;
  if (!field.choices) {
    return (
      <Checkbox.Root
        className="ui-check"
        {...wiring(field)}
        {...{ name, value, checked, disabled }}
        onCheckedChange={onChange}
      />
    );
  }
  const keys: string[] = value;
  return (
    <div className="ui-group" role="group" {...wiring(field)}>
      {field.choices.map(({ key, label, ...choice }) => (
        <label key={key}>
          <Checkbox.Root
            className="ui-check"
            name={name}
            value={key}
            disabled={disabled || choice.disabled}
            checked={keys.includes(key)}
            onCheckedChange={(isOn) =>
              onChange(
                isOn
                  ? [...keys, key]
                  : keys.filter((other) => other !== key),
              )
            }
          />
          {label}
        </label>
      ))}
    </div>
  );
}

function Range({ field }: FieldControlProps): ReactElement {
  const { name, value, min, max, disabled } = field.inputProps;
  return (
    <Slider.Root
      className="ui-slider"
      {...{ name, min, max, disabled }}
      value={[Number(value)]}
      onValueChange={([next]) => field.setValue(next)}
    >
      <Slider.Track>
        <Slider.Range />
      </Slider.Track>
      <Slider.Thumb {...wiring(field)} />
    </Slider.Root>
  );
}

const controls = {
  text: Text,
  email: Text,
  url: Text,
  password: Text,
  date: Text,
  select: Dropdown,
  radio: Radios,
  checkbox: Checkboxes,
  range: Range,
};

export function RadixKit({
  children,
}: PropsWithChildren): ReactElement {
  return (
    <FieldwiseProvider controls={controls} layout={Layout}>
      {children}
    </FieldwiseProvider>
  );
}
