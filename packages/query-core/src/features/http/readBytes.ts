import { noop } from '../../runtime/callbacks'

/** The body of `response`, or nothing if it is over `maxBytes`. The rest is then left unread. */
export async function readBytes(
  response: Response,
  maxBytes: number,
  signal?: AbortSignal,
): Promise<Uint8Array | undefined> {
  // React Native's responses have no `body`, whatever they hold.
  if (!response.body?.getReader) {
    const whole = new Uint8Array(await response.arrayBuffer())
    return whole.length > maxBytes ? undefined : whole
  }
  const reader = response.body.getReader()
  const stop = (): void => void reader.cancel().catch(noop)
  signal?.addEventListener('abort', stop)
  // One buffer that doubles, as a list of tiny chunks would weigh many times its bytes.
  let bytes = new Uint8Array()
  let length = 0
  for (;;) {
    const { done, value } = await reader.read()
    if (done) return bytes.subarray(0, length)
    const needed = length + value.length
    if (needed > maxBytes) return void stop()
    if (needed > bytes.length) {
      const grown = new Uint8Array(Math.min(Math.max(needed, bytes.length * 2), maxBytes))
      grown.set(bytes)
      bytes = grown
    }
    bytes.set(value, length)
    length = needed
  }
}
