import boardCss from '@freshet/example-board/board.css?url'
// `/production` keeps the devtools in this demo's production build. An app would leave it off.
import { ReactQueryDevtools } from '@freshet/query-devtools/react/production'
import type { QueryClient } from '@freshet/react-query'
import { createRootRouteWithContext, HeadContent, Scripts } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { Header } from '../components/Header'
import appCss from '../app.css?url'

export const Route = createRootRouteWithContext<{ queryClient: QueryClient }>()({
  head: () => ({
    meta: [
      { charSet: 'utf-8' },
      { name: 'viewport', content: 'width=device-width, initial-scale=1' },
      { title: 'Freshet tasks in TanStack Start' },
    ],
    links: [
      { rel: 'icon', href: 'data:,' },
      { rel: 'stylesheet', href: boardCss },
      { rel: 'stylesheet', href: appCss },
    ],
  }),
  shellComponent: Document,
})

function Document({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <head>
        <HeadContent />
      </head>
      <body>
        <ReactQueryDevtools />
        <main className="board">
          <Header />
          {children}
        </main>
        <Scripts />
      </body>
    </html>
  )
}
