import { array, boolean, number, object, string } from '@fieldwise/core';
import { Field } from '@fieldwise/react';
import Autocomplete from '@mui/material/Autocomplete';
import Checkbox from '@mui/material/Checkbox';
import MenuItem from '@mui/material/MenuItem';
import Select from '@mui/material/Select';
import Slider from '@mui/material/Slider';
import TextField from '@mui/material/TextField';
import * as RadixCheckbox from '@radix-ui/react-checkbox';
import * as RadixRadio from '@radix-ui/react-radio-group';
import * as RadixSelect from '@radix-ui/react-select';
import * as RadixSlider from '@radix-ui/react-slider';
import { fireEvent, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import type { ReactNode } from 'react';
import { describe, expect, test } from 'vitest';
import { control, renderForm, submit, withoutWarnings } from './render-form';

withoutWarnings();

async function outputAfter(x: any, field: ReactNode, act: () => unknown, options = {}) {
  const { sent, onSubmit } = renderForm(object({ x }), options, field);
  await act();
  await submit();
  expect(onSubmit).toHaveBeenCalledOnce();
  return sent().x;
}

async function choose(...names: string[]) {
  await userEvent.click(screen.getByRole('combobox'));
  for (const name of names) await userEvent.click(screen.getByRole('option', { name }));
}

describe('MUI', () => {
  test('TextField reads a number, shows its error and takes the focus', async () => {
    const { sent } = renderForm(
      object({ price: number().required() }),
      { locale: 'de' },
      <Field name="price">
        {({ inputProps, label, error }) => (
          <TextField {...inputProps} label={label} error={!!error} helperText={error} />
        )}
      </Field>,
    );
    await submit();
    expect(screen.getByText('Price is a required field')).toBeTruthy();
    expect(document.activeElement).toBe(control('Price'));
    await userEvent.keyboard('1,50');
    await submit();
    expect([control('Price').value, sent()]).toEqual(['1,50', { price: 1.5 }]);
  });

  test('Checkbox', async () => {
    const field = <Field name="x" as={Checkbox} />;
    expect(await outputAfter(boolean(), field, () => userEvent.click(control('X')))).toBe(true);
  });

  const select = (
    <Field name="x" as={Select}>
      <MenuItem value={1}>One</MenuItem>
      <MenuItem value={2}>Two</MenuItem>
    </Field>
  );

  test('Select', async () => {
    expect(await outputAfter(number().oneOf([1, 2]), select, () => choose('Two'))).toBe(2);
  });

  test('Select of many, which can also be unchosen', async () => {
    const act = async () => {
      await choose('One', 'Two', 'One');
      await userEvent.keyboard('{Escape}');
      await screen.findByRole('form');
    };
    expect(await outputAfter(array(number().oneOf([1, 2])), select, act)).toEqual([2]);
  });

  test('Slider', async () => {
    const act = () => fireEvent.keyDown(screen.getByRole('slider'), { key: 'ArrowRight' });
    expect(await outputAfter(number().default(3), <Field name="x" as={Slider} />, act)).toBe(4);
  });

  test('Autocomplete, whose value comes after an event', async () => {
    const field = (
      <Field name="x">
        {({ value, options, inputProps }) => (
          <Autocomplete
            options={options!}
            value={value ?? null}
            onChange={inputProps.onChange}
            renderInput={(props) => <TextField {...props} />}
          />
        )}
      </Field>
    );
    expect(await outputAfter(string().oneOf(['Oslo', 'Rome']), field, () => choose('Rome'))).toBe(
      'Rome',
    );
  });
});

describe('Radix', () => {
  const tick = () => userEvent.click(screen.getByRole('checkbox'));

  test('Checkbox as the control', async () => {
    expect(await outputAfter(boolean(), <Field name="x" as={RadixCheckbox.Root} />, tick)).toBe(
      true,
    );
  });

  test("Checkbox is not the form's submit button, which Enter in another field would click", () => {
    renderForm(object({ x: boolean() }), {}, <Field name="x" as={RadixCheckbox.Root} />);
    expect(screen.getByRole('checkbox').getAttribute('type')).toBe('button');
  });

  test('Checkbox, whose handler gives a bare value', async () => {
    const field = (
      <Field name="x">
        {({ inputProps: { id, name, checked, onChange } }) => (
          <RadixCheckbox.Root {...{ id, name, checked }} onCheckedChange={onChange} />
        )}
      </Field>
    );
    expect(await outputAfter(boolean(), field, tick)).toBe(true);
  });

  test('RadioGroup, whose text becomes the typed option', async () => {
    const field = (
      <Field name="x">
        {({ inputProps: { onChange, ...props } }) => (
          <RadixRadio.Root {...props} onValueChange={onChange}>
            <RadixRadio.Item value="true" aria-label="Yes" />
            <RadixRadio.Item value="false" aria-label="No" />
          </RadixRadio.Root>
        )}
      </Field>
    );
    const act = () => userEvent.click(screen.getByRole('radio', { name: 'No' }));
    expect(await outputAfter(boolean().oneOf([true, false]), field, act)).toBe(false);
  });

  test('Select', async () => {
    const field = (
      <Field name="x">
        {({ options, inputProps: { id, name, value, onChange } }) => (
          <RadixSelect.Root name={name} value={value} onValueChange={onChange}>
            <RadixSelect.Trigger id={id} />
            <RadixSelect.Content>
              {options!.map((size) => (
                <RadixSelect.Item key={size} value={String(size)}>
                  <RadixSelect.ItemText>{size}</RadixSelect.ItemText>
                </RadixSelect.Item>
              ))}
            </RadixSelect.Content>
          </RadixSelect.Root>
        )}
      </Field>
    );
    expect(
      await outputAfter(number().oneOf([1, 1.5]), field, () => choose('1.5'), { locale: 'de' }),
    ).toBe(1.5);
  });

  test('Slider', async () => {
    const field = (
      <Field name="x">
        {({ value, setValue }) => (
          <RadixSlider.Root value={value} onValueChange={setValue}>
            <RadixSlider.Thumb />
          </RadixSlider.Root>
        )}
      </Field>
    );
    const act = () => fireEvent.keyDown(screen.getByRole('slider'), { key: 'ArrowRight' });
    expect(await outputAfter(array(number()).default([3]), field, act)).toEqual([4]);
  });
});
