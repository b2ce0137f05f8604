/** The charset that a `Content-Type` names. */
export function declaredCharset(headers: Headers): string | undefined {
  return /;\s*charset\s*=\s*["']?([^"';,\s]+)/i.exec(headers.get('Content-Type') ?? '')?.[1]
}

/** A byte-order mark outranks the header. JSON starts in ASCII, so its zero bytes also show UTF-16. */
export function charsetOf([a, b, c]: Uint8Array, headers: Headers): string {
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8'
  if ((a === 0xff && b === 0xfe) || (a && b === 0)) return 'utf-16le'
  if ((a === 0xfe && b === 0xff) || (a === 0 && b)) return 'utf-16be'
  return declaredCharset(headers) ?? 'utf-8'
}

const eachByteAsCharacter = (bytes: Uint8Array): string =>
  bytes.reduce((text, byte) => text + String.fromCharCode(byte), '')

/** For React Native, where `TextDecoder` may be missing. It reads UTF-8, and ASCII under any name. */
function decodeByHand(bytes: Uint8Array, charset: string): string {
  if (!/^utf-?8$/i.test(charset) && bytes.some((byte) => !byte || byte > 0x7f)) {
    throw new RangeError(`Reading ${charset} needs a TextDecoder. Add a polyfill.`)
  }
  const escaped = eachByteAsCharacter(bytes).replace(
    /[%\x80-\xff]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16)}`,
  )
  return decodeURIComponent(escaped).replace(/^\ufeff/, '')
}

/** For showing what `decode` has refused. */
export function decodeLoosely(bytes: Uint8Array): string {
  return globalThis.TextDecoder ? new TextDecoder().decode(bytes) : eachByteAsCharacter(bytes)
}

/** Throws on an unknown charset and on bytes that are not in it, so that text is never garbled. */
export function decode(bytes: Uint8Array, charset: string): string {
  if (!globalThis.TextDecoder) return decodeByHand(bytes, charset)
  const decoder = new TextDecoder(charset, { fatal: true })
  // In one call, some versions of Node read windows-1252 as if it had no "€".
  return decoder.decode(bytes, { stream: true }) + decoder.decode()
}
