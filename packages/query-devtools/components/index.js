export { default as QueryDevtools, default as SvelteQueryDevtools } from './Development.svelte'
