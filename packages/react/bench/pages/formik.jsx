import { FastField, Form, Formik } from 'formik';
import { object, string } from 'yup';
import { byName, expose, namesOf, REQUIRED, Row } from './harness.jsx';

const renderRow = ({ field, meta }) => <Row name={field.name} error={meta.error} input={field} />;

expose((size) => {
  const names = namesOf(size);
  const schema = object(byName(names, () => string().required(REQUIRED)));
  return (
    <Formik initialValues={byName(names, () => 'x')} validationSchema={schema} onSubmit={() => {}}>
      <Form>
        {names.map((name) => (
          <FastField key={name} name={name}>
            {renderRow}
          </FastField>
        ))}
      </Form>
    </Formik>
  );
});
