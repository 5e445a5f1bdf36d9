// Sets things up through `import`, and prints what `require` sees of them.
import dependant from 'dependant';
import { addMethod, setLocale, string, ValidationError } from 'yup';

setLocale({ mixed: { required: 'Fill this in' } });
addMethod(string, 'shout', function () {
  return this.uppercase();
});

try {
  dependant.yup.string().required().validateSync('');
} catch (error) {
  const isImportedClass = error instanceof ValidationError;
  const added = dependant.yup.string().shout?.().cast('hi');
  console.log(JSON.stringify({ isImportedClass, message: error.message, added }));
}
