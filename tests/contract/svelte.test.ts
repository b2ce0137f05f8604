import { describeContract } from './contract'
import { svelteRunes, svelteStores } from './drivers/svelte.svelte'

describeContract('Svelte, with runes', svelteRunes)
describeContract('Svelte, with stores', svelteStores)
