// A CommonJS package that depends on the real yup.
exports.yup = require('yup');
