// Real HTTP clients, each in a mutation function as an app would write it.
import { httpMutation, type MutationFunction } from '@freshet/query-core'
import { createClient } from '@supabase/supabase-js'
import { createTRPCUntypedClient, httpBatchLink, httpLink } from '@trpc/client'
import axios from 'axios'
import { GraphQLClient } from 'graphql-request'
import ky from 'ky'
import { ofetch } from 'ofetch'

export interface Target {
  origin: string
  /** In milliseconds, by the means that is usual for the client. */
  timeout: number
  /** tRPC and GraphQL post whatever the write is. */
  method: 'POST' | 'DELETE'
}

function abortAfter(timeout: number) {
  const controller = new AbortController()
  setTimeout(() => controller.abort(), timeout).unref()
  return controller.signal
}

function supabaseWrite({ origin, timeout, method }: Target, data: any) {
  // Node 20 has no WebSocket, and nothing here opens one.
  const options = { auth: { persistSession: false }, realtime: { transport: class {} as any } }
  const tasks = createClient(origin, 'anon', options).from('tasks')
  const write = method === 'DELETE' ? tasks.delete().eq('id', 1) : tasks.insert(data)
  return write.select().abortSignal(AbortSignal.timeout(timeout)).single()
}

const trpcOver =
  (link: typeof httpLink | typeof httpBatchLink) =>
  ({ origin, timeout }: Target) =>
  (data: unknown) =>
    createTRPCUntypedClient({ links: [link({ url: `${origin}/trpc` })] }).mutation('save', data, {
      signal: AbortSignal.timeout(timeout),
    })

const axiosOver =
  (adapter: 'http' | 'fetch') =>
  ({ origin, timeout, method }: Target) =>
  async (data: unknown) =>
    (await axios(`${origin}/tasks`, { method, data, timeout, adapter, proxy: false })).data

export const clients = {
  fetch:
    ({ origin, timeout, method }) =>
    async (data) => {
      const init = { method, body: JSON.stringify(data), signal: abortAfter(timeout) }
      const response = await fetch(`${origin}/tasks`, init)
      if (!response.ok) throw new Error('Could not save', { cause: response })
      return response.json()
    },
  'fetch, with the status in a message':
    ({ origin, timeout, method }) =>
    async (data) => {
      const init = { method, body: JSON.stringify(data), signal: AbortSignal.timeout(timeout) }
      const response = await fetch(`${origin}/tasks`, init)
      if (!response.ok) throw new Error(`HTTP error! status: ${response.status}`)
      return response.json()
    },
  'fetch, returning the Response':
    ({ origin, timeout, method }) =>
    async (data) => {
      const init = { method, body: JSON.stringify(data), signal: AbortSignal.timeout(timeout) }
      const response = await fetch(`${origin}/tasks`, init)
      if (!response.ok) throw response
      return response
    },
  httpMutation:
    ({ origin, timeout, method }) =>
    (data, context) =>
      httpMutation({
        url: `${origin}/tasks`,
        method,
        signal: AbortSignal.timeout(timeout),
      }).mutationFn(data, context),
  axios: axiosOver('http'),
  'axios over fetch': axiosOver('fetch'),
  'axios, returning the response':
    ({ origin, timeout, method }) =>
    (data) =>
      axios(`${origin}/tasks`, { method, data, timeout, proxy: false }),
  ky:
    ({ origin, timeout, method }) =>
    (json) =>
      ky(`${origin}/tasks`, { method, json, timeout, retry: 0 }).json(),
  ofetch:
    ({ origin, timeout, method }) =>
    (body: any) =>
      ofetch(`${origin}/tasks`, { method, body, timeout }),
  'supabase-js, throw error': (target) => async (variables) => {
    const { data, error } = await supabaseWrite(target, variables)
    if (error) throw error
    return data
  },
  'supabase-js, throwOnError': (target) => async (variables) =>
    (await supabaseWrite(target, variables).throwOnError()).data,
  'supabase-js, with the status': (target) => async (variables) => {
    const { data, error, status } = await supabaseWrite(target, variables)
    if (error) throw Object.assign(error, { status })
    return data
  },
  tRPC: trpcOver(httpLink),
  'tRPC, batched': trpcOver(httpBatchLink),
  'graphql-request':
    ({ origin, timeout }) =>
    (variables: any) =>
      new GraphQLClient(`${origin}/graphql`).request({
        document: 'mutation ($title: String) { task: save(title: $title) { id title } }',
        variables,
        signal: AbortSignal.timeout(timeout),
      }),
} satisfies Record<string, (target: Target) => MutationFunction>

export type ClientName = keyof typeof clients
