import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { nameCheck } from './server/name-check.ts';
import { takenNames } from './src/taken-names.ts';

export default defineConfig(({ command }) => ({
  plugins: [react(), nameCheck({ taken: takenNames, delay: 400 })],
  // The dev server follows the packages' sources; a build uses their built files, as an app would.
  resolve: { tsconfigPaths: command === 'serve' },
}));
