import { zodResolver } from '@hookform/resolvers/zod';
import { useController, useForm } from 'react-hook-form';
import { z } from 'zod';
import { byName, expose, namesOf, REQUIRED, Row } from './harness.jsx';

function Text({ control, name }) {
  const { field, fieldState } = useController({ control, name });
  return <Row name={name} error={fieldState.error?.message} input={field} />;
}

function Flat({ names, ...options }) {
  const { control } = useForm({ mode: 'onChange', ...options });
  return (
    <form>
      {names.map((name) => (
        <Text key={name} control={control} name={name} />
      ))}
    </form>
  );
}

expose((size) => {
  const names = namesOf(size);
  const schema = z.object(byName(names, () => z.string().min(1, REQUIRED)));
  return (
    <Flat names={names} resolver={zodResolver(schema)} defaultValues={byName(names, () => 'x')} />
  );
});
