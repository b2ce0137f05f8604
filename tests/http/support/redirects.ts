// An API that redirects a POST to /tasks in each of the ways that servers do.
import { json, type Reply } from './server'

type Redirect = [status: number, to: string]

interface Routes {
  /** What any request for /tasks gets. */
  moved?: Redirect
  /** What a write gets once it is made. */
  result?: Redirect
  /** Or else this, by default the item with a 200. */
  written?: Reply
  /** What a GET of the list gets. */
  list?: Reply
}

const item = { id: 7, title: 'a' }

let reads = 0
/** No two of its answers have the same values, nor two in a row the same fields. */
const changing: Reply = (...args) =>
  json(200, { tasks: [], at: ++reads, ...(reads % 2 && { next: 'b' }) })(...args)

export function redirectingApi({ moved, result, written, list = changing }: Routes) {
  const made: string[] = []
  const reply: Reply = (response, request) => {
    const { method, url } = request
    const send = ([status, Location]: Redirect) => response.writeHead(status, { Location }).end()
    response.setHeader('Access-Control-Allow-Origin', '*')
    response.setHeader('Access-Control-Allow-Headers', '*')
    // Or a browser would remember a 301 from one case to the next.
    response.setHeader('Cache-Control', 'no-store')
    if (method === 'OPTIONS') return response.end()
    if (moved && url === '/tasks') return send(moved)
    if (method === 'GET') return (url === result?.[1] ? json(200, item) : list)(response, request)
    made.push(url!)
    return result ? send(result) : (written ?? json(200, item))(response, request)
  }
  return { reply, made }
}

/** With the number of writes that the server makes. */
export const REDIRECTED_POSTS: Array<[name: string, Routes, writes: 0 | 1]> = [
  ['a 301 to a list that changes', { moved: [301, '/tasks/'] }, 0],
  ['a 302 to a list that changes', { moved: [302, '/tasks/'] }, 0],
  ['a 302 to an unrelated path', { moved: [302, '/home'] }, 0],
  ['a 302 to a path like an item', { moved: [302, '/tasks/2'] }, 0],
  ['a 302 that adds a parameter', { moved: [302, '/tasks?v=2'] }, 0],
  ['a 301 to an empty object', { moved: [301, '/v2'], list: json(200, {}) }, 0],
  [
    'a 301 to an item as it was',
    { moved: [301, '/me'], list: json(200, { id: 7, title: 'b' }) },
    0,
  ],
  ['a 301 to a 204', { moved: [301, '/v2'], list: (it) => it.writeHead(204).end() }, 0],
  ['a 303 to a sign-in with the address of an item', { moved: [303, '/pages/login'] }, 0],
  ['a 303 to the item', { result: [303, '/tasks/7'] }, 1],
  ['a 303 to an item called login', { result: [303, '/pages/login'] }, 1],
  ['a 303 to the list', { result: [303, '/tasks?page=1'], list: json(200, item) }, 1],
  ['a 303 to an unrelated path', { result: [303, '/me'] }, 1],
  ['a 302 to the item', { result: [302, '/items/7'] }, 1],
  ['a 302 from an address for POSTs alone', { result: [302, '/me'], list: json(405, {}) }, 1],
  ['a 307', { moved: [307, '/tasks/'] }, 1],
  ['a 307 to an address for POSTs alone', { moved: [307, '/add'], list: json(405, {}) }, 1],
  ['a 307, and then a 302 to the item', { moved: [307, '/tasks/'], result: [302, '/tasks/7'] }, 1],
  ['a 308 and a 201', { moved: [308, '/v2'], written: json(201, item), list: json(200, item) }, 1],
  ['a 308 to an address for one item', { moved: [308, '/me'], list: json(200, item) }, 1],
  [
    'a 308 to an item in an envelope',
    { moved: [308, '/me'], written: json(200, { data: item }), list: json(200, { data: item }) },
    1,
  ],
  [
    'a 308 and a receipt',
    {
      moved: [308, '/v2'],
      written: json(200, { ok: true }),
      list: json(200, { ok: true, tasks: [] }),
    },
    1,
  ],
  ['a 308 and a 204', { moved: [308, '/v2'], written: (it) => it.writeHead(204).end() }, 1],
  [
    'a 308 and an envelope',
    { moved: [308, '/v2'], written: json(200, { data: item }), list: json(200, { data: [] }) },
    1,
  ],
]
