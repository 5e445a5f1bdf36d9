// @vitest-environment happy-dom
import { createRequire } from 'node:module';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { yupResolver } from '@hookform/resolvers/yup';
import { convertSchema, extendSchema } from '@sodaru/yup-to-json-schema';
import { useForm as useTanStackForm } from '@tanstack/react-form';
import { act, cleanup, renderHook } from '@testing-library/react';
import { useFormik } from 'formik';
import { useForm } from 'react-hook-form';
import { afterEach, describe, expect, it, vi } from 'vitest';
import * as fieldwise from '@fieldwise/core';

const yup = createRequire(import.meta.url)('yup');

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
afterEach(cleanup);

const orderOf = (y: any) =>
  y.object({
    email: y.string().label('Email').trim().required().email(),
    business: y.boolean(),
    company: y
      .string()
      .when('business', { is: true, then: (s: any) => s.required('Name the company') }),
    coupon: y.string().test('known', 'Unknown coupon', async (code?: string) => code !== 'OLD'),
    lines: y.array(y.object({ count: y.number().required().min(1, 'At least one') })).min(1),
  });

const order = orderOf(fieldwise);
const bad = { email: 'a', business: true, company: '', coupon: 'OLD', lines: [{ count: '0' }] };
const good = {
  email: ' a@b.co',
  business: false,
  company: '',
  coupon: '',
  lines: [{ count: '2' }],
};
const output = { ...good, email: 'a@b.co', lines: [{ count: 2 }] };
const email = 'Email must be a valid email';

describe('Formik', () => {
  it('shows every error in place, and submits once they are mended', async () => {
    const onSubmit = vi.fn();
    const { result } = renderHook(() =>
      useFormik({ initialValues: bad, validationSchema: order, onSubmit }),
    );
    await act(() => result.current.submitForm());
    expect(result.current.errors).toEqual({
      email,
      company: 'Name the company',
      coupon: 'Unknown coupon',
      lines: [{ count: 'At least one' }],
    });
    expect(onSubmit).not.toHaveBeenCalled();
    await act(() => result.current.setValues(good));
    await act(() => result.current.submitForm());
    expect(onSubmit).toHaveBeenCalledWith(good, expect.anything());
  });

  it('validates one field', async () => {
    const { result } = renderHook(() =>
      useFormik({ initialValues: bad, validationSchema: order, onSubmit() {} }),
    );
    await act(() => result.current.validateField('lines[0].count'));
    expect(result.current.errors).toEqual({ lines: [{ count: 'At least one' }] });
  });
});

describe.each([
  ['yupResolver', yupResolver],
  ['standardSchemaResolver', standardSchemaResolver],
])("react-hook-form's %s", (_, resolverOf: any) => {
  it('shows every error in place, and submits the cast output', async () => {
    const [onValid, onInvalid] = [vi.fn(), vi.fn()];
    const { result } = renderHook(() =>
      useForm({ defaultValues: bad, resolver: resolverOf(order) }),
    );
    await act(() => result.current.handleSubmit(onValid, onInvalid)());
    expect(onInvalid.mock.calls[0]![0]).toMatchObject({
      email: { message: email },
      company: { message: 'Name the company' },
      coupon: { message: 'Unknown coupon' },
      lines: [{ count: { message: 'At least one' } }],
    });
    act(() => result.current.reset(good));
    await act(() => result.current.handleSubmit(onValid, onInvalid)());
    expect(onValid.mock.calls).toEqual([[output, undefined]]);
  });
});

describe('TanStack Form', () => {
  it('puts each issue on its field, from a sync validator', async () => {
    const onSubmit = vi.fn();
    const validators = { onSubmit: order.omit(['coupon']) };
    const { result } = renderHook(() =>
      useTanStackForm({ defaultValues: bad, validators, onSubmit }),
    );
    await act(() => result.current.handleSubmit());
    expect(result.current.state.errorMap.onSubmit).toMatchObject({
      email: [{ message: email }],
      company: [{ message: 'Name the company' }],
      'lines[0].count': [{ message: 'At least one' }],
    });
    expect(onSubmit).not.toHaveBeenCalled();
  });

  it('submits after an async validator has passed', async () => {
    const onSubmit = vi.fn();
    const validators = { onSubmitAsync: order };
    const { result } = renderHook(() =>
      useTanStackForm({ defaultValues: good, validators, onSubmit }),
    );
    await act(() => result.current.handleSubmit());
    expect(onSubmit).toHaveBeenCalledOnce();
  });
});

describe('yup-to-json-schema', () => {
  it('writes what it writes for yup', () => {
    const convert = (y: any) => {
      extendSchema(y);
      const schema = orderOf(y).shape({
        id: y.string().uuid().description('The key').example('a'),
        site: y.string().url().max(80).default('https://a.co'),
        code: y.string().matches(/^\d+$/).length(4).nullable(),
        size: y.string().oneOf(['s', 'm']).notOneOf(['l']),
        rank: y.number().integer().positive().lessThan(9),
        at: y.tuple([y.date(), y.mixed()]),
        late: y.lazy(() => y.number()),
      });
      return [convertSchema(schema), convertSchema(schema, { value: { business: true } })];
    };
    // Our patterns for these two formats are wider.
    const withoutPatterns = (schemas: any[]) => {
      for (const { properties } of schemas) properties.id.pattern = properties.site.pattern = '';
      return schemas;
    };
    const ours = withoutPatterns(convert(fieldwise));
    expect(ours).toEqual(withoutPatterns(convert(yup)));
    expect(ours[1].required).toEqual(['email', 'company']);
  });
});
