import { createHttpClient } from '@freshet/query-core'
import { GrantSchema } from './schemas'

/** For what needs no token: the session itself, and the server's faults. */
export const openApi = createHttpClient({ baseUrl: '/api' })

let granting: Promise<void> | undefined

/** Gets a token by the session's cookie. It is stored, so that a reload needs no new one. */
export function getToken(action: 'refresh' | 'sign-in'): Promise<void> {
  return (granting = openApi
    .request(`/session/${action}`, { method: 'POST', schema: GrantSchema })
    .then(({ token, lastChange }) => {
      localStorage.token = token
      localStorage.lastChange ??= lastChange
    })
    .finally(() => (granting = undefined)))
}

const bearer = () => ({ Authorization: `Bearer ${localStorage.token}` })

export const api = createHttpClient({
  baseUrl: '/api',
  headers: () => (localStorage.token ? bearer() : (granting ?? getToken('refresh')).then(bearer)),
  onUnauthorized: () => getToken('refresh'),
})
