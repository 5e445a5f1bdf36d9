import type { FieldApi } from '@fieldwise/react';
import * as Radix from '@radix-ui/react-select';

export function Select<Value extends string>({ field }: { field: FieldApi<Value> }) {
  const { name, value, onChange, ...trigger } = field.inputProps;
  return (
    <div>
      <label {...field.labelProps}>{field.label}</label>
      {/* Radix's own hidden select has no options until JavaScript runs, so it would post nothing. */}
      <input type="hidden" name={name} value={value} />
      <Radix.Root value={value} onValueChange={onChange}>
        <Radix.Trigger {...trigger} type="button">
          <Radix.Value>{value}</Radix.Value>
        </Radix.Trigger>
        <Radix.Portal>
          <Radix.Content position="popper" style={{ background: 'Canvas' }}>
            <Radix.Viewport>
              {field.options?.map(String).map((option) => (
                <Radix.Item key={option} value={option}>
                  <Radix.ItemText>{option}</Radix.ItemText>
                </Radix.Item>
              ))}
            </Radix.Viewport>
          </Radix.Content>
        </Radix.Portal>
      </Radix.Root>
      <div {...field.errorProps}>{field.error}</div>
    </div>
  );
}
