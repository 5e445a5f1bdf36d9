import { flatForm, Text } from './fieldwise-form.jsx';
import { expose } from './harness.jsx';

expose((size) => flatForm(size, Text));
