// The rows of docs/migration.md for Vue and Svelte, each with what both libraries do.
import { beforeEach, describe, expect, test, vi } from 'vitest'
import type { Action } from './programs'
import {
  containing,
  FAIL,
  firstLine,
  idCachedUnder,
  onBoth,
  requests,
  setId,
  type Script,
} from './scripts'
import { svelte } from './svelte/driver.svelte'
import { vue } from './vue/driver'

beforeEach(() => {
  for (const level of ['error', 'warn', 'info'] as const)
    vi.spyOn(console, level).mockImplementation(() => {})
})

const filters = {}
const INVALIDATE: Action = { kind: 'invalidate', filters, refetchType: undefined }
const MUTATE: Action = { kind: 'mutate', index: 0 }

describe.each([
  ['Vue', vue],
  ['Svelte', svelte],
])('%s', (_, driver) => {
  test.each<[Action, number | undefined]>([
    [{ kind: 'refetchQueries', filters }, 0],
    [{ kind: 'resetQueries', filters }, undefined],
    [{ kind: 'invalidate', filters, refetchType: 'all' }, 0],
  ])('%j just after a key has changed keeps the new data from the old key', async (call, ours) => {
    const steps = [1201, [setId(1), call], 1201]
    expect(await onBoth(driver, { hooks: [['query']], steps }, idCachedUnder(0))).toEqual({
      peer: 1,
      ours,
    })
  })

  test('a mutation started just after its key has changed has that key, and shows', async () => {
    expect(
      await onBoth(driver, { hooks: [['mutation']], steps: [[setId(1), MUTATE]] }, firstLine),
    ).toEqual({
      peer: containing('status:idle'),
      ours: containing('status:pending'),
    })
  })

  test('a page that is asked for just after a key has changed is of the new key', async () => {
    const script: Script = {
      hooks: [['infiniteQuery']],
      steps: [1201, [setId(1), { kind: 'fetchNextPage', index: 0 }]],
    }
    expect(await onBoth(driver, script, requests)).toEqual({
      peer: expect.arrayContaining(['pages 1.1']),
      ours: ['pages 1.0'],
    })
  })

  test('a query is not refetched with the function of a hook that has left it', async () => {
    const script: Script = {
      hooks: [['query', { usesSignal: false }]],
      beside: [['query', { usesSignal: true }]],
      steps: [1201, [{ kind: 'toggle', index: 1 }], [INVALIDATE], [{ kind: 'toggle', index: 0 }]],
    }
    // Only the function of the hook that left first reads its signal.
    expect(await onBoth(driver, script, requests)).toEqual({ peer: ['abort item 0.0'], ours: [] })
  })

  test('a placeholder follows a changed select', async () => {
    const options = { placeholder: 'previous', selects: 'by id' } as const
    const steps = [1201, [setId(1)], [setId(2)]]
    expect(await onBoth(driver, { hooks: [['query', options]], steps }, firstLine)).toEqual({
      peer: containing('data:[1,'),
      ours: containing('data:[2,'),
    })
  })

  test('throwOnError works in a list', async () => {
    const options = { throwOnError: true, retry: false } as const
    const steps = [1201, [FAIL, INVALIDATE], 1201]
    expect(await onBoth(driver, { hooks: [['queries', options]], steps }, firstLine)).toEqual({
      peer: containing('status:error'),
      ours: containing('caught item'),
    })
  })
})

describe('Vue', () => {
  test('suspense() fetches nothing more once it has resolved', async () => {
    const script: Script = {
      hooks: [['query']],
      component: { suspends: true },
      steps: [1201, [setId(1), setId(0)]],
    }
    expect(await onBoth(vue, script, requests)).toEqual({ peer: ['item 0.0'], ours: [] })
  })

  test('suspense() does not throw a cancellation', async () => {
    const script: Script = {
      hooks: [['query', { throwOnError: true }]],
      component: { suspends: true },
      steps: [[{ kind: 'cancelQueries', filters }]],
    }
    expect(await onBoth(vue, script, firstLine)).toEqual({
      peer: 'caught CancelledError',
      ours: containing('status:pending,fetchStatus:idle'),
    })
  })

  test('suspense() goes on waiting for fresh data when its fetch is started again', async () => {
    const script: Script = {
      hooks: [['query', { seeded: true }]],
      component: { suspends: true },
      steps: [[{ kind: 'refetch', index: 0 }]],
    }
    expect(await onBoth(vue, script, firstLine)).toEqual({
      peer: containing('version:initial'),
      ours: 'waiting',
    })
  })

  test('suspense() follows a key that changes while it waits', async () => {
    const script = { component: { suspends: true }, steps: [[setId(1)]] }
    expect(
      await onBoth(vue, { hooks: [['query', { usesSignal: true }]], ...script }, firstLine),
    ).toEqual({
      peer: containing('status:pending'),
      ours: 'waiting',
    })
  })
})

describe('Svelte', () => {
  test.each<Action>([INVALIDATE, { kind: 'refetch', index: 0 }])(
    '%j just after a key has changed is for the new key',
    async (call) => {
      const steps = [1201, [setId(1), call], 1201]
      expect(await onBoth(svelte, { hooks: [['query']], steps }, idCachedUnder(0))).toEqual({
        peer: 1,
        ours: 0,
      })
    },
  )

  test('throwOnError reaches a boundary', async () => {
    const options = { throwOnError: true, retry: false } as const
    const steps = [1201, [FAIL, INVALIDATE], 1201]
    expect(await onBoth(svelte, { hooks: [['query', options]], steps }, firstLine)).toEqual({
      peer: containing('status:error'),
      ours: 'caught item 0.0 failed',
    })
  })

  test('a list that changes leaves the queries that stay in it alone', async () => {
    expect(
      await onBoth(svelte, { hooks: [['queries']], steps: [1201, [setId(1)]] }, requests),
    ).toEqual({
      peer: ['item 1.0', 'item 2.0', 'item 3.0'],
      ours: ['item 2.0', 'item 3.0'],
    })
  })

  test('a component that takes the place of another goes on with its request', async () => {
    const hooks: Script['hooks'] = [['query', { usesSignal: true }]]
    const toggle = (index: number): Action => ({ kind: 'toggle', index })
    const steps = [[toggle(1)], [toggle(0), toggle(1)]]
    expect(await onBoth(svelte, { hooks, beside: hooks, steps }, requests)).toEqual({
      peer: ['abort item 0.0', 'item 0.0'],
      ours: [],
    })
  })

  test('a list can change beside a counter', async () => {
    expect(
      await onBoth(
        svelte,
        { hooks: [['queries'], ['isFetching']], steps: [[setId(1)]] },
        firstLine,
      ),
    ).toEqual({
      peer: 'caught state_unsafe_mutation',
      ours: containing('status:pending'),
    })
  })

  test('mutation states follow their filters', async () => {
    const script: Script = {
      hooks: [['mutationState']],
      beside: [['mutation']],
      steps: [[MUTATE, { kind: 'toggle', index: 1 }], 1201, [setId(1)]],
    }
    expect(await onBoth(svelte, script, firstLine)).toEqual({
      peer: containing('success'),
      ours: '[]',
    })
  })

  test('a query is fetched on mount, so it sees initial data from later in the script', async () => {
    const hooks: Script['hooks'] = [
      ['query', { staleTime: Infinity }],
      ['query', { staleTime: Infinity, seeded: true }],
    ]
    expect(await onBoth(svelte, { hooks, steps: [] }, requests)).toEqual({
      peer: ['item 0.0'],
      ours: [],
    })
  })

  test('a component that joins a retry is shown the failures so far', async () => {
    const toggle: Action = { kind: 'toggle', index: 0 }
    const steps = [1201, [FAIL, INVALIDATE], 1201, [toggle], [toggle]]
    expect(await onBoth(svelte, { hooks: [['query']], steps }, firstLine)).toEqual({
      peer: containing('failureCount:0'),
      ours: containing('failureCount:1'),
    })
  })
})
