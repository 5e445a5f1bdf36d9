/** All that the library reads of Node's `process`. A file that reads it declares it with this type. */
export interface Process {
  /** The environment, which a bundler fills in. */
  env: {
    /** `'production'` in a production build. */
    NODE_ENV?: string;
  };
}

declare const process: Process;

function canReadNodeEnv(): boolean {
  try {
    return process.env.NODE_ENV !== '';
  } catch {
    return false;
  }
}

/**
 * False where there is neither a `process` nor a bundler to stand in for it. A bundler drops code
 * only under a condition that is written out, so what only programmers need goes under:
 *
 * @example if (hasNodeEnv && process.env.NODE_ENV !== 'production') console.warn('…');
 */
export const hasNodeEnv: boolean = /* @__PURE__ */ canReadNodeEnv();
