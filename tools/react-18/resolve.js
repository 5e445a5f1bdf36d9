export const isReact = /^react(?:-dom)?(?:\/|$)/;

/** Node's hook for `import`. */
export function resolve(specifier, context, next) {
  const from = isReact.test(specifier) ? { ...context, parentURL: import.meta.url } : context;
  return next(specifier, from);
}
