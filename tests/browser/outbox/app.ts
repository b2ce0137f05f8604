// A list of tasks with an outbox. It also runs on the released build, which has no OutboxObserver.
import * as core from '@freshet/query-core'
import { persistClient, syncTabs } from '@freshet/query-persist'

declare const BUILD: 'current' | 'released'

const api = new URLSearchParams(location.search).get('api') ?? ''
const client = new core.QueryClient()
const queryKey = ['tasks']
const headers = () => ({ Authorization: sessionStorage.token ?? 'first' })

function bodyOf({ title, photo }: any) {
  if (!photo) return { title }
  const form = new FormData()
  form.set('title', title)
  form.set('photo', photo)
  return form
}

const writes = {
  add: core.optimisticCreate({
    queryKey,
    ...core.httpMutation<any, any>({ url: `${api}/tasks?from=${BUILD}`, headers, body: bodyOf }),
  }),
  finish: core.optimisticUpdate({
    queryKey,
    ...core.httpMutation<any, any>({
      url: ({ id }) => `${api}/tasks/${id}?from=${BUILD}`,
      method: 'PATCH',
      headers,
      body: ({ done }) => ({ done }),
    }),
  }),
}
for (const [name, options] of Object.entries(writes))
  client.setMutationDefaults([name], { ...options, durable: true })

const submit = (name: keyof typeof writes, variables: unknown) =>
  new core.MutationObserver<any, Error, unknown>(client, { mutationKey: [name] })
    .mutate(variables)
    .catch(() => {})

const problems: string[] = []
const identity = { name: 'outbox', onError: ({ code }: { code: string }) => problems.push(code) }
const persistence = persistClient(client, identity)
syncTabs(client, identity)

const byId = (id: string): any => document.getElementById(id)

function element(tag: string, properties: object, ...children: Array<Node | string>): any {
  const made = Object.assign(document.createElement(tag), properties)
  made.append(...children)
  return made
}

function onSubmit(id: string, handle: (fields: any) => void) {
  byId(id).onsubmit = (event: Event) => {
    event.preventDefault()
    handle(Object.fromEntries(new FormData(byId(id))))
    byId(id).reset()
  }
}

function taskRow({ id, title, done = false }: any) {
  const onchange = () => submit('finish', { id, done: !done })
  const box = element('input', { type: 'checkbox', checked: done, ariaLabel: title, onchange })
  return element('li', {}, title, box)
}

function failedRow({ variables, error, retry, discard }: core.OutboxWrite<any>) {
  const title = element('input', { value: variables.title ?? '', ariaLabel: 'Title' })
  const onclick = () =>
    retry(title.value === title.defaultValue ? undefined : { ...variables, title: title.value })
  title.defaultValue = title.value
  return element(
    'li',
    {},
    error!.message,
    title,
    element('button', { onclick }, 'Retry'),
    element('button', { onclick: discard }, 'Discard'),
  )
}

function follow<T>(
  observer: { subscribe(show: (result: T) => void): unknown; getCurrentResult(): T },
  show: (result: T) => void,
) {
  observer.subscribe(show)
  show(observer.getCurrentResult())
}

const queryFn = () => fetch(`${api}/tasks`).then((response) => response.json())
follow(new core.QueryObserver(client, { queryKey, queryFn }), ({ data = [] }: any) =>
  byId('tasks').replaceChildren(...data.map(taskRow)),
)

const outbox = BUILD === 'current' ? new core.OutboxObserver(client) : undefined
if (outbox) {
  let lastFailed: unknown
  follow<core.OutboxResult>(outbox, ({ status, error, pending, failed }) => {
    byId('status').textContent = status
    byId('error').textContent = error?.message
    byId('pending').replaceChildren(
      ...pending.map(({ variables }: any) => element('li', {}, variables.title ?? 'Done')),
    )
    // Not otherwise, or a title that is being typed would be lost.
    if (failed !== lastFailed) byId('failed').replaceChildren(...failed.map(failedRow))
    lastFailed = failed
  })
  byId('resume').onclick = outbox.resume
}

onSubmit('add', ({ task, photo }) => submit('add', { title: task, ...(photo.size && { photo }) }))
onSubmit('signIn', ({ token }) => {
  sessionStorage.token = token
  outbox?.resume()
})

Object.assign(window, { app: { outbox, persistence, problems } })
