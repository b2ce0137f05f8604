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

/** Throws on an unknown charset and on bytes that are not in it, so that text is never garbled. */
export function decode(bytes: Uint8Array, charset: string): string {
  const decoder = new TextDecoder(charset, { fatal: true })
  // In one call, some versions of Node read windows-1252 as if it had no "€".
  return decoder.decode(bytes, { stream: true }) + decoder.decode()
}
