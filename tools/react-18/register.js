// Preloaded by the tests, so that `react` and `react-dom` are this folder's for every importer.
// An alias in Vite would miss the libraries that Node loads itself, and leave two Reacts running.
import Module, { register } from 'node:module';
import { isReact } from './resolve.js';

register('./resolve.js', import.meta.url);

// Before Node 22.15, `require` has no hook of its own.
const resolveFilename = Module._resolveFilename;
Module._resolveFilename = (request, parent, isMain, options) =>
  resolveFilename(
    request,
    parent,
    isMain,
    isReact.test(request) ? { paths: [import.meta.dirname] } : options,
  );
