import { svelte } from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'
import solid from 'vite-plugin-solid'

const plugins = { react: () => [], vue, svelte, solid }

// `vite build --mode vue` builds vue/ with that framework's plugin alone.
export default ({ mode }) => ({
  plugins: [plugins[mode]()],
  base: './',
  build: { outDir: `dist/${mode}`, rolldownOptions: { input: `${mode}/index.html` } },
})
