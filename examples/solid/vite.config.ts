import solid from 'vite-plugin-solid'
import { defineConfig } from 'vite'

export default defineConfig({ base: '/solid/', plugins: [solid()] })
