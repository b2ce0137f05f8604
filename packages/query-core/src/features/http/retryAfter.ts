/** Clocks that differ by less than this count as equal, since a `Date` header is only to the second. */
const CLOCK_TOLERANCE = 5000

/** As in `Sun Nov  6 08:49:37 1994`. It names no zone, so `Date.parse` would take it for local time. */
const ASCTIME = /^(\w{3}) (\w{3}) +(\d\d?) ([\d:]{8}) (\d{4})$/

const parseHttpDate = (text: string): number =>
  Date.parse(text.replace(ASCTIME, '$1, $3 $2 $5 $4 GMT'))

/** The milliseconds that `Retry-After` asks for, in seconds or as a date on the server's clock, or 0. */
export function requestedWait(headers: Pick<Headers, 'get'>): number {
  const header = headers.get('Retry-After')
  if (!header) return 0
  if (/^\d+(\.\d+)?$/.test(header)) return Number(header) * 1000
  const serverNow = parseHttpDate(headers.get('Date') ?? '')
  const now = Math.abs(serverNow - Date.now()) > CLOCK_TOLERANCE ? serverNow : Date.now()
  return Math.max(parseHttpDate(header) - now || 0, 0)
}
