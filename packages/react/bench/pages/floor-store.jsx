import { useState, useSyncExternalStore } from 'react';
import { expose, namesOf, REQUIRED, Row } from './harness.jsx';

/** The least that any store outside React costs: one value, one listener and no validation. */
function createCell(value) {
  let listener;
  return {
    subscribe: (given) => ((listener = given), () => (listener = undefined)),
    read: () => value,
    onChange: (event) => ((value = event.target.value), listener()),
  };
}

function Text({ name }) {
  const [{ subscribe, read, onChange }] = useState(() => createCell('x'));
  const value = useSyncExternalStore(subscribe, read);
  return <Row name={name} error={value ? undefined : REQUIRED} input={{ value, onChange }} />;
}

expose((size) => (
  <form>
    {namesOf(size).map((name) => (
      <Text key={name} name={name} />
    ))}
  </form>
));
