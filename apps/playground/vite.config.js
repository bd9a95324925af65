import { defineConfig } from 'vite';

export default defineConfig({
  base: './',
  // The polyfill calls fetch, which the page's content security policy forbids.
  build: { modulePreload: false },
  preview: { host: '127.0.0.1' },
});
