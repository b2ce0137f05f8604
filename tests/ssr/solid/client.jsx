import { hydrate } from 'solid-js/web'
import { prepare } from '../browserSide'
import { App } from './App'

const { client, queries, root } = prepare()
hydrate(() => <App client={client} queries={queries} />, root)
