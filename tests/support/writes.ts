import { MutationObserver, QueryObserver, type QueryClient } from '@freshet/query-core'
import { onTestFinished, vi } from 'vitest'
import { pass } from './time'

/** A function whose calls the test answers by hand, in any order. */
export function remote() {
  const calls: Array<{ resolve(value: unknown): void; reject(error: Error): void }> = []
  const fn = vi.fn(
    (..._: any[]) => new Promise<any>((resolve, reject) => calls.push({ resolve, reject })),
  )
  return Object.assign(fn, {
    answer: (call: number, value?: unknown) =>
      pass().then(() => (calls[call]!.resolve(value), pass())),
    refuse: (call: number) =>
      pass().then(() => (calls[call]!.reject(new Error('refused')), pass())),
  })
}

/** Observes a query. `seen` has each new value of its data. */
export function watch(client: QueryClient, options: any, Observer: any = QueryObserver) {
  const observer = new Observer(client, { staleTime: Infinity, retry: false, ...options })
  const seen: any[] = []
  const note = ({ data }: any) => data !== seen.at(-1) && seen.push(data)
  onTestFinished(observer.subscribe(note))
  note(observer.getCurrentResult())
  return { observer, seen }
}

/** Starts a mutation. `outcome` gives its result or its error. */
export function submit(client: QueryClient, options: any, variables?: unknown) {
  const observer = new MutationObserver<any, Error, unknown>(client, options)
  return { observer, outcome: observer.mutate(variables).catch((error) => error) }
}
