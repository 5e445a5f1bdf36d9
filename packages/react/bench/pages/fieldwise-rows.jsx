import { Text } from './fieldwise-form.jsx';
import { Grid } from './fieldwise-rows-form.jsx';
import { exposeRows } from './rows-harness.jsx';

exposeRows((props) => <Grid Text={Text} {...props} />);
