import * as library from 'library'
import { createElement } from 'react'
import { reactCases } from './reactCases.js'
import { filledClient, freshQuery } from './work.js'

export const react = reactCases((cached) => {
  const client = filledClient(library, cached)
  return {
    Provider: ({ children }) => createElement(library.QueryClientProvider, { client }, children),
    useTask: (id) => library.useQuery(freshQuery(id)).data,
    useIsBusy: () => library.useIsFetching() > 0,
    end: () => client.clear(),
  }
})
