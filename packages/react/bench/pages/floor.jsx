import { useState } from 'react';
import { expose, namesOf, REQUIRED, Row } from './harness.jsx';

function Text({ name }) {
  const [value, setValue] = useState('x');
  const input = { value, onChange: (event) => setValue(event.target.value) };
  return <Row name={name} error={value ? undefined : REQUIRED} input={input} />;
}

expose((size) => (
  <form>
    {namesOf(size).map((name) => (
      <Text key={name} name={name} />
    ))}
  </form>
));
