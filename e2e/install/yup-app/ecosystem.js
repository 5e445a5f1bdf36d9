// Prints what each library makes of a bad value and of a good one.
import { parseWithYup } from '@conform-to/yup';
import { yupResolver } from 'mantine-form-yup-resolver';
import { createRequire } from 'node:module';
import * as yup from 'yup';

const require = createRequire(import.meta.url);
require('yup-password')(require('yup'));

const schema = yup.object({
  name: yup.string().min(3),
  secret: yup.string().minNumbers(2).minSymbols(1),
});

function verdictsOn(values) {
  const data = new FormData();
  for (const [name, value] of Object.entries(values)) data.set(name, value);
  return {
    mantine: yupResolver(schema)(values),
    conform: parseWithYup(data, { schema }).error ?? {},
    requiredConform: require('@conform-to/yup').parseWithYup(data, { schema }).error ?? {},
  };
}

const bad = verdictsOn({ name: 'ab', secret: 'abc1!' });
const good = verdictsOn({ name: 'abc', secret: 'abc12!' });
console.log(JSON.stringify({ bad, good }));
