import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { copyOfRepository, documented, emptyProject } from './support/projects'
import { shell } from './support/shell'

const app = `
import { QueryClient } from '@freshet/query-core'
import { QueryClientProvider, useQuery } from '@freshet/react-query'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'

const client = new QueryClient()
const answer = { queryKey: ['answer'], queryFn: async () => 6 * 7 }
const Answer = () => useQuery(answer).data?.toFixed(1)

await client.prefetchQuery(answer)
console.log(renderToString(createElement(QueryClientProvider, { client }, createElement(Answer))))
`

test('the documented commands install from a local git URL', async () => {
  await copyOfRepository('freshet')
  const project = emptyProject('from-git')
  writeFileSync(join(project, 'package.json'), '{ "private": true }')
  writeFileSync(join(project, 'app.mjs'), app)
  await shell(project, 'pnpm add react@19.3.1 react-dom@19.3.1')

  await shell(project, documented('install.md', 'From git', 'sh'))

  await shell(project, 'pnpm peers check')
  expect(await shell(project, 'node app.mjs')).toBe('42.0')
  for (const name of ['query-core', 'react-query']) {
    expect(readdirSync(join(project, 'node_modules/@freshet', name, 'dist'))).toEqual(
      expect.arrayContaining(['index.cjs', 'index.d.cts', 'index.d.ts']),
    )
  }
})
