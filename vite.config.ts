import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vitest/config';
import { widgetInDevelopment } from './src/embed/bundling/dev-server.ts';

export default defineConfig({
  plugins: [sveltekit(), widgetInDevelopment()],
  // Nothing bundles a worker again, so it needs no hints for bundlers.
  worker: { format: 'es', rolldownOptions: { output: { comments: { annotation: false } } } },
  server: { fs: { allow: ['content'] } },
  test: {
    include: ['src/**/*.test.ts', 'tests/**/*.test.ts'],
    // The engine keeps no module-level state, so test files can share loaded modules.
    isolate: false,
    testTimeout: 120_000
  }
});
