import type { Chance } from '../../chance'
import type { Page } from './page'

interface Claim {
  page: Page
  name: string
  onGranted(): void
  onStolen(): void
}

/** Exclusive Web Locks. A page hears of a grant a little later. */
export class Locks {
  /** By name. The first of each queue holds the lock. */
  readonly #queues = new Map<string, Claim[]>()

  constructor(readonly chance: Chance) {}

  managerFor(page: Page) {
    return {
      request: (name: string, options: LockOptions, callback: (lock: unknown) => unknown) =>
        this.#request(page, name, options, callback),
      query: async () => {
        const holders = [...this.#queues.values()].flatMap((queue) => queue.slice(0, 1))
        await page.sleep(this.chance.below(4))
        return { held: holders.map(({ name }) => ({ name })) }
      },
    }
  }

  releaseAllOf(page: Page): void {
    for (const claim of [...this.#queues.values()].flat())
      if (claim.page === page) this.#withdraw(claim)
  }

  #request(page: Page, name: string, options: LockOptions, callback: (lock: unknown) => unknown) {
    const { signal, steal, ifAvailable, mode } = options
    return new Promise((resolve, reject) => {
      if (ifAvailable || mode === 'shared') throw new Error('This fake lacks that kind of request')
      signal?.throwIfAborted()
      const abort = () => {
        this.#withdraw(claim)
        reject(signal!.reason)
      }
      const hold = async () => {
        if (signal?.aborted) return
        signal?.removeEventListener('abort', abort)
        try {
          resolve(await callback({ name }))
        } catch (error) {
          reject(error)
        }
        this.#withdraw(claim)
      }
      const claim: Claim = {
        page,
        name,
        onGranted: () => page.after(this.chance.below(4), hold),
        onStolen: () => page.after(0, () => reject(new DOMException('Stolen', 'AbortError'))),
      }
      signal?.addEventListener('abort', abort)

      const queue = this.#queues.get(name) ?? []
      this.#queues.set(name, queue)
      if (steal) queue.splice(0, 1, claim)[0]?.onStolen()
      else queue.push(claim)
      if (queue[0] === claim) claim.onGranted()
    })
  }

  #withdraw(claim: Claim): void {
    const queue = this.#queues.get(claim.name)!
    const place = queue.indexOf(claim)
    if (place >= 0) queue.splice(place, 1)
    if (place === 0) queue[0]?.onGranted()
  }
}
