import { fromStandardSchema } from '@fieldwise/core/standard-schema';
import { z } from 'zod';
import { flatForm, Text } from './fieldwise-form.jsx';
import { byName, expose, REQUIRED } from './harness.jsx';

const schemaOf = (names) =>
  fromStandardSchema(z.object(byName(names, () => z.string().min(1, REQUIRED))));

expose((size) => flatForm(size, Text, schemaOf));
