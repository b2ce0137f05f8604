import { tanstackStart } from '@tanstack/react-start/plugin/vite'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [tanstackStart(), react()],

  // Freshet is a linked package here, which Vite treats as source. Without these two lines the
  // integration would load a second copy, whose provider the app's hooks cannot see.
  ssr: { noExternal: [/^@tanstack\/.*ssr-query/] },
  optimizeDeps: { exclude: ['@tanstack/query-core', '@tanstack/react-query'] },

  // The maps name every bundled module, which is how the tests see that there is one core.
  build: { sourcemap: 'hidden', rolldownOptions: { output: { sourcemapExcludeSources: true } } },
})
