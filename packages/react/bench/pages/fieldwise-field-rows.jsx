import { Field } from '@fieldwise/react';
import { Grid } from './fieldwise-rows-form.jsx';
import { exposeRows } from './rows-harness.jsx';

exposeRows((props) => <Grid Text={Field} {...props} />);
