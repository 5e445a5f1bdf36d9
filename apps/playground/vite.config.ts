import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { routes } from './server/routes.ts';
import { sandboxPage } from './server/sandbox-page.ts';

export default defineConfig(({ command, isPreview }) => ({
  plugins: [react(), routes(), sandboxPage()],
  // The dev server follows the packages' sources; a build uses their built files, as an app would.
  resolve: { tsconfigPaths: command === 'serve' && !isPreview },
  // The editor's chunk holds its whole frame, and is loaded only for that page.
  build: { chunkSizeWarningLimit: 2000 },
}));
