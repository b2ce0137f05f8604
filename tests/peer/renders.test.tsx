import * as freshet from '@freshet/react-query'
import * as peer from '@tanstack/react-query'
import { act, render } from '@testing-library/react'
import { Fragment, StrictMode, useEffect, useState } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { elapse } from '../support/react'
import { scenarios, type Stage } from './scenarios'

function useTicks(...times: number[]) {
  const [ticks, setTicks] = useState(0)
  useEffect(() => {
    const timers = times.map((ms, i) => setTimeout(() => setTicks(i + 1), ms))
    return () => timers.forEach(clearTimeout)
  }, [])
  return ticks
}

async function play(
  lib: typeof freshet,
  scenario: (typeof scenarios)[string],
  Mode: typeof Fragment,
) {
  vi.clearAllTimers()
  vi.setSystemTime(1_000_000)
  const renders: unknown[] = []
  const client = new lib.QueryClient()
  const stage: Stage = {
    lib,
    client,
    useTicks,
    at: (ms, action) => void setTimeout(action, ms),
    log(...values) {
      const text = JSON.stringify(values, (_, part) =>
        part instanceof Error ? part.message : part,
      )
      renders.push(JSON.parse(text))
      return null
    },
  }
  const App = scenario(stage)
  const view = await act(async () =>
    render(
      <Mode>
        <lib.QueryClientProvider client={client}>
          <App />
        </lib.QueryClientProvider>
      </Mode>,
    ),
  )
  await elapse(120)
  view.unmount()
  return renders
}

describe.each([
  ['plainly', Fragment],
  ['in StrictMode', StrictMode],
])('renders the same as TanStack Query, %s', (_, Mode) => {
  test.each(Object.entries(scenarios))('%s', async (_, scenario) => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const expected = await play(peer as any, scenario, Mode)
    expect(expected).not.toEqual([])
    expect(await play(freshet, scenario, Mode)).toEqual(expected)
  })
})
