import '@freshet/example-board/board.css'
import { Activity } from '@/components/Activity'
import { QueryProvider } from '@/components/QueryProvider'
import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import './layout.css'

export const metadata: Metadata = { title: 'Freshet tasks in Next.js', icons: 'data:,' }

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <QueryProvider>
          <main className="board">
            <header>
              <h1>
                <span>Freshet</span> tasks in Next.js
              </h1>
              <Activity />
            </header>
            {children}
          </main>
        </QueryProvider>
      </body>
    </html>
  )
}
