import { yupResolver } from '@hookform/resolvers/yup';
import { useForm } from 'react-hook-form';
import { object, string } from 'yup';
import { byName, expose, namesOf, REQUIRED, Row } from './harness.jsx';

function Flat({ names, ...options }) {
  const { register, formState } = useForm({ mode: 'onChange', ...options });
  const { errors } = formState;
  return (
    <form>
      {names.map((name) => (
        <Row key={name} name={name} error={errors[name]?.message} input={register(name)} />
      ))}
    </form>
  );
}

expose((size) => {
  const names = namesOf(size);
  const schema = object(byName(names, () => string().required(REQUIRED)));
  return (
    <Flat names={names} resolver={yupResolver(schema)} defaultValues={byName(names, () => 'x')} />
  );
});
