// Testing Library sets itself up when it is first imported, which is once for many files here.
import { cleanup } from '@testing-library/react';
import { afterEach } from 'vitest';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
afterEach(cleanup);
// Component libraries leave tags behind.
globalThis.document?.head.replaceChildren();
