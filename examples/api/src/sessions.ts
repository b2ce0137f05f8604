import type { Session } from '@freshet/example-board/model'
import { Hono, type Context, type MiddlewareHandler } from 'hono'
import { getCookie, setCookie } from 'hono/cookie'
import { HTTPException } from 'hono/http-exception'
import { randomUUID } from 'node:crypto'

const COOKIE = 'board-session'
const SESSIONS_KEPT = 10_000

/** One browser's sign-in. */
export interface Visitor {
  /** Missing once it has expired. */
  token: string | undefined
  tokenCount: number
  hasEnded: boolean
  /** Each ends a stream that was opened with the token. */
  onExpiry: Set<() => void>
}

export interface SignedIn {
  /** Missing for a request with no token. */
  Variables: { visitor: Visitor | undefined }
}

const refusal = (message: string): HTTPException => new HTTPException(401, { message })

/** Anybody may sign in, with no password. A cookie names the session, and gets its tokens. */
export class Sessions {
  readonly #byCookie = new Map<string | undefined, Visitor>()
  readonly #byToken = new Map<string | undefined, Visitor>()

  /** Refuses a token that is not good. A request with none, as from curl, is let in. */
  readonly checkToken: MiddlewareHandler<SignedIn> = (c, next) => {
    const header = c.req.header('Authorization')
    const visitor = this.#byToken.get(header?.replace(/^Bearer /, ''))
    if (header && !visitor) throw refusal('The token has expired.')
    c.set('visitor', visitor)
    return next()
  }

  /** `lastChange` tells a browser from where on it has to hear of changes. */
  routes(lastChange: () => number): Hono<SignedIn> {
    const visitorOf = (c: Context): Visitor | undefined => this.#byCookie.get(getCookie(c, COOKIE))
    const grant = (visitor: Visitor): object => ({
      token: this.#tokenOf(visitor),
      lastChange: lastChange(),
    })
    return new Hono<SignedIn>()
      .get('/', this.checkToken, (c) =>
        c.json<Session>({ tokenCount: c.var.visitor?.tokenCount ?? 0 }),
      )
      .post('/refresh', (c) => {
        // A first visit is signed in unasked, and so is one from before a restart.
        const visitor = visitorOf(c) ?? this.#start(c)
        if (visitor.hasEnded) throw refusal('The session has ended. Sign in again.')
        return c.json(grant(visitor))
      })
      .post('/sign-in', (c) => {
        const visitor = visitorOf(c) ?? this.#start(c)
        visitor.hasEnded = false
        return c.json(grant(visitor))
      })
      .post('/:action{expire|end}', (c) => {
        const visitor = visitorOf(c) ?? this.#start(c)
        visitor.hasEnded ||= c.req.param('action') === 'end'
        this.#expire(visitor)
        return c.body(null, 204)
      })
  }

  #start(c: Context): Visitor {
    const id = randomUUID()
    const visitor: Visitor = {
      token: undefined,
      tokenCount: 0,
      hasEnded: false,
      onExpiry: new Set(),
    }
    this.#byCookie.set(id, visitor)
    if (this.#byCookie.size > SESSIONS_KEPT) {
      const [oldestId, oldest] = this.#byCookie.entries().next().value!
      this.#byCookie.delete(oldestId)
      this.#expire(oldest)
    }
    setCookie(c, COOKIE, id, { httpOnly: true, sameSite: 'Strict', path: '/api/session' })
    return visitor
  }

  /** A browser's tabs share one token. */
  #tokenOf(visitor: Visitor): string {
    if (!visitor.token) {
      visitor.token = randomUUID()
      visitor.tokenCount++
      this.#byToken.set(visitor.token, visitor)
    }
    return visitor.token
  }

  #expire(visitor: Visitor): void {
    this.#byToken.delete(visitor.token)
    visitor.token = undefined
    for (const end of visitor.onExpiry) end()
  }
}
