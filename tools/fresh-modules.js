// Runs before each test file of a shared worker, so that none sees the locale, methods or warnings
// of another. Libraries from node_modules stay loaded.
import { vi } from 'vitest';

vi.resetModules();
