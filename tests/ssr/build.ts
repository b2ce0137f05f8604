import { svelte } from '@sveltejs/vite-plugin-svelte'
import { createRequire } from 'node:module'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { build, defaultClientConditions, type InlineConfig } from 'vite'
import solid1 from 'vite-plugin-solid'

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url))

async function solid2(): Promise<InlineConfig> {
  const plugin = createRequire(here('../solid2/')).resolve('@solidjs/vite-plugin')
  const { default: solid } = await import(pathToFileURL(plugin).href)
  return {
    root: here('../solid2'),
    plugins: [(solid.default ?? solid)({ ssr: true })],
    resolve: {
      alias: { 'solid-js/web': '@solidjs/web' },
      dedupe: ['solid-js', '@solidjs/web'],
      conditions: ['solid2', ...defaultClientConditions],
    },
  }
}

const VUE_FLAGS = {
  __VUE_OPTIONS_API__: false,
  __VUE_PROD_DEVTOOLS__: false,
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
}

const APPS = {
  React: { folder: 'react', config: () => ({}) },
  Vue: { folder: 'vue', config: () => ({ define: VUE_FLAGS }) },
  Svelte: { folder: 'svelte', config: () => ({ plugins: [svelte({ configFile: false })] }) },
  'Solid 1': { folder: 'solid', config: () => ({ plugins: [solid1({ ssr: true })] }) },
  'Solid 2': { folder: 'solid', config: solid2 },
}

type AppName = keyof typeof APPS
export const APP_NAMES = Object.keys(APPS) as AppName[]

/** Builds an app's two sides for development, where frameworks report mismatches. Gives their folder. */
export async function buildApp(name: AppName): Promise<string> {
  process.env.NODE_ENV = 'development'
  const { folder, config } = APPS[name]
  const outDir = here(`dist/${name}`)
  for (const side of ['server', 'client']) {
    await build({
      root: here('..'),
      ...(await config()),
      configFile: false,
      mode: 'development',
      logLevel: 'error',
      ssr: { noExternal: true },
      build: {
        outDir,
        emptyOutDir: false,
        minify: false,
        ssr: side === 'server',
        rollupOptions: {
          input: here(`${folder}/${side}`),
          output: { entryFileNames: `${side}.js` },
        },
      },
    })
  }
  return outDir
}
