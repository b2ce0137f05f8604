import { hydrate } from 'svelte'
import { prepare, sentState } from '../browserSide'
import App from './App.svelte'

const { root, ...props } = prepare()
hydrate(App, { target: root, props: { ...props, state: sentState() } })
