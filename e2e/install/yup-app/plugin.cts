// A CommonJS plugin, whose additions an ES module has to see.
import 'yup';

declare module 'yup' {
  interface StringSchema {
    fromCommonJs(): this;
  }
}
