import { slug } from 'github-slugger'
import { readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { defineConfig } from 'vitepress'

const docs = new URL('..', import.meta.url)

const pagesIn = (folder) =>
  readdirSync(new URL(folder, docs))
    .filter((name) => name.endsWith('.md'))
    .map((name) => folder + name.slice(0, -3))

const GROUPS = {
  Start: ['tutorial', 'install', 'react', 'vue', 'svelte', 'solid', 'javascript', 'react-native'],
  Guides: [
    ...['queries', 'mutations', 'lists', 'pagination', 'optimistic', 'entities', 'autosave'],
    ...['offline', 'http', 'live', 'streams', 'fewer-requests', 'server-rendering', 'lite'],
    ...['errors', 'devtools', 'testing'],
  ],
  Recipes: pagesIn('recipes/'),
  Reference: ['options', ...pagesIn('api/'), 'stored-format', 'performance', 'architecture'],
  Moving: ['coming-from', 'migration', 'drop-in', 'lint', 'v3'],
}

const unlisted = pagesIn('./')
  .map((page) => page.slice(2))
  .filter((page) => page !== 'index' && !Object.values(GROUPS).flat().includes(page))
if (unlisted.length) throw new Error(`Add these pages to a group: ${unlisted.join(', ')}`)

const titleOf = (page) =>
  /^# (.*)/m.exec(readFileSync(new URL(`${page}.md`, docs), 'utf8'))[1].replaceAll('`', '')

/** As GitHub's workflows set it. Without it there is nowhere to link to, outside the manual. */
const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, DOCS_BASE } = process.env
const repository = GITHUB_REPOSITORY && `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}`

/** A link that leaves this folder goes to the repository, or else is plain text. */
function linkToRepository(markdown) {
  markdown.core.ruler.push('repository-links', ({ tokens, env }) => {
    for (const inline of tokens.map(({ children }) => children ?? [])) {
      for (const [index, token] of inline.entries()) {
        const href = token.type === 'link_open' && token.attrGet('href')
        if (!href || !href.startsWith('../')) continue
        const path = posix.join('docs', posix.dirname(env.relativePath), href)
        if (path.startsWith('docs/')) continue
        if (repository) token.attrSet('href', `${repository}/tree/main/${path}`)
        else {
          const close = inline.slice(index).find(({ type }) => type === 'link_close')
          for (const each of [token, close]) Object.assign(each, { type: 'text', content: '' })
        }
      }
    }
  })
}

export default defineConfig({
  title: 'Freshet',
  description: 'Server state for React, Vue, Svelte and Solid that keeps your users’ writes',
  base: DOCS_BASE,
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  // GitHub's anchors, so that one link works here and in the plain files.
  markdown: { anchor: { slugify: slug }, languageAlias: { mjs: 'js' }, config: linkToRepository },
  themeConfig: {
    search: { provider: 'local' },
    outline: [2, 3],
    socialLinks: repository ? [{ icon: 'github', link: repository }] : [],
    sidebar: Object.entries(GROUPS).map(([text, pages]) => ({
      text,
      collapsed: false,
      items: pages.map((page) => ({ text: titleOf(page), link: `/${page}` })),
    })),
  },
})
