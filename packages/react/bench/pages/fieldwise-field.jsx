import { Field } from '@fieldwise/react';
import { flatForm } from './fieldwise-form.jsx';
import { expose } from './harness.jsx';

expose((size) => flatForm(size, Field));
