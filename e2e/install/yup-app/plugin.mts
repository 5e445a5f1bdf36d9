// An ES module's additions, which a CommonJS file has to see.
import 'yup';

declare module 'yup' {
  interface StringSchema {
    fromModule(): this;
  }
}
