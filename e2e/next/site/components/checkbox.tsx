import * as Radix from '@radix-ui/react-checkbox';
import type { ComponentProps } from 'react';

export function Checkbox(props: ComponentProps<typeof Radix.Root>) {
  return (
    <Radix.Root style={{ width: 24, height: 24 }} {...props} type="button">
      <Radix.Indicator>✓</Radix.Indicator>
    </Radix.Root>
  );
}
