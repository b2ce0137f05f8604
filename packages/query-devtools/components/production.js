export { default as QueryDevtools, default as SvelteQueryDevtools } from './Production.svelte'
