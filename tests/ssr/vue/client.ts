import { hydrate } from '@freshet/vue-query'
import { prepare, sentState } from '../browserSide'
import { createPage } from './app'

const { client, queries, root } = prepare()
hydrate(client, sentState())
createPage(client, queries).mount(root)
