const { yupResolver } = require('mantine-form-yup-resolver');
const yup = require('yup');

test("an adapter reports the schema's errors", () => {
  const schema = yup.object({ name: yup.string().min(3) });
  expect(yupResolver(schema)({ name: 'ab' })).toEqual({
    name: 'name must be at least 3 characters',
  });
});
