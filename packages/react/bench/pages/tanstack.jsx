import { useForm } from '@tanstack/react-form';
import { byName, expose, namesOf, REQUIRED, Row } from './harness.jsx';

const validators = { onChange: ({ value }) => (value ? undefined : REQUIRED) };

function renderRow({ name, state, handleChange, handleBlur }) {
  const input = {
    value: state.value,
    onChange: (event) => handleChange(event.target.value),
    onBlur: handleBlur,
  };
  return <Row name={name} error={state.meta.errors[0]} input={input} />;
}

function Flat({ names, defaultValues }) {
  const form = useForm({ defaultValues });
  return (
    <form>
      {names.map((name) => (
        <form.Field key={name} name={name} validators={validators}>
          {renderRow}
        </form.Field>
      ))}
    </form>
  );
}

expose((size) => {
  const names = namesOf(size);
  return <Flat names={names} defaultValues={byName(names, () => 'x')} />;
});
