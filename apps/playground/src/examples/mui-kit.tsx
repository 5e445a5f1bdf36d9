import {
  type FieldControlProps,
  type FieldLayoutProps,
  FieldwiseProvider,
} from '@fieldwise/react';
import Checkbox from '@mui/material/Checkbox';
import FormControl from '@mui/material/FormControl';
import FormControlLabel from '@mui/material/FormControlLabel';
import FormGroup from '@mui/material/FormGroup';
import FormHelperText from '@mui/material/FormHelperText';
import FormLabel from '@mui/material/FormLabel';
import MenuItem from '@mui/material/MenuItem';
import OutlinedInput from '@mui/material/OutlinedInput';
import Radio from '@mui/material/Radio';
import MuiSelect from '@mui/material/Select';
import MuiSlider from '@mui/material/Slider';
import type { PropsWithChildren, ReactElement } from 'react';

function Layout({
  field,
  label,
  hint,
  control,
}: FieldLayoutProps): ReactElement {
  const { error, warning, labelProps, hintProps, errorProps } = field;
  return (
    <FormControl
      error={!!error}
      disabled={field.disabled}
      size="small"
    >
      {'checked' in field.inputProps ? (
        <FormControlLabel label={label} control={control} />
      ) : (
        <>
          <FormLabel {...labelProps}>{label}</FormLabel>
          {control}
        </>
      )}
      {hint && (
        <FormHelperText {...hintProps} error={false}>
          {hint}
        </FormHelperText>
      )}
      <FormHelperText {...errorProps}>
        {error ?? warning ?? ' '}
      </FormHelperText>
    </FormControl>
  );
}

function Text({ field }: FieldControlProps): ReactElement {
  const { value, onChange, onBlur, ...input } = field.inputProps;
  return (
    <OutlinedInput
      {...{ value, onChange, onBlur }}
      inputProps={input}
    />
  );
}

function Select({ field }: FieldControlProps): ReactElement {
  const {
    placeholder,
    'aria-required': required,
    'aria-readonly': readOnly,
    ...select
  } = field.inputProps;
  const aria = {
    'aria-required': required,
    'aria-readonly': readOnly,
  };
  return (
    <MuiSelect
      {...select}
      labelId={field.labelProps.id}
      SelectDisplayProps={aria}
      displayEmpty
    >
      <MenuItem value="" disabled={field.required}>
        {placeholder ?? '–'}
      </MenuItem>
      {field.choices?.map(({ key, label, disabled }) => (
        <MenuItem key={key} value={key} disabled={disabled}>
          {label}
        </MenuItem>
      ))}
    </MuiSelect>
  );
}

// Radio buttons, a group of checkboxes, or a single checkbox.
function Choices({ field }: FieldControlProps): ReactElement {
  const { id, name, value, checked, multiple, onChange, onBlur } =
    field.inputProps;
  const shared = { name, onChange, onBlur };
  const aria = {
    'aria-describedby': field.inputProps['aria-describedby'],
    'aria-invalid': !!field.error,
  };
  if (!field.choices) {
    return (
      <Checkbox
        {...shared}
        {...{ id, value, checked }}
        slotProps={{ input: aria }}
      />
    );
  }
  const Choice = multiple ? Checkbox : Radio;
  return (
    <FormGroup
      row
      {...aria}
      id={id}
      role={multiple ? 'group' : 'radiogroup'}
      aria-labelledby={field.labelProps.id}
    >
      {field.choices.map(({ key, label, disabled }) => (
        <FormControlLabel
          key={key}
          label={label}
          disabled={disabled}
          control={
            <Choice
              {...shared}
              value={key}
              checked={[value].flat().includes(key)}
            />
          }
        />
      ))}
    </FormGroup>
  );
}

function Slider({ field }: FieldControlProps): ReactElement {
  const { id, name, value, min, max, disabled, onBlur } =
    field.inputProps;
  const input = {
    'aria-describedby': field.inputProps['aria-describedby'],
  };
  return (
    <MuiSlider
      {...{ id, name, min, max, disabled, onBlur }}
      value={Number(value)}
      onChange={(_, next) => field.setValue(next)}
      valueLabelDisplay="auto"
      aria-labelledby={field.labelProps.id}
      slotProps={{ input }}
    />
  );
}

const controls = {
  text: Text,
  email: Text,
  url: Text,
  password: Text,
  date: Text,
  select: Select,
  radio: Choices,
  checkbox: Choices,
  range: Slider,
};

export function MuiKit({
  children,
}: PropsWithChildren): ReactElement {
  return (
    <FieldwiseProvider controls={controls} layout={Layout}>
      {children}
    </FieldwiseProvider>
  );
}
