import { isWholePage, leadsToSignIn } from '@freshet/query-core/internal'

type HeaderReader = Pick<Headers, 'get'>

/** What a client kept of the server's answer. */
export interface Answer {
  status: number
  headers: HeaderReader
  /** The request's, in capitals. */
  method?: string
  /** Whether it is a page or a redirect to a sign-in, in place of the answer. */
  isIntercepted: boolean
}

const isStatus = (value: any): value is number =>
  Number.isInteger(value) && value >= 200 && value < 600

const firstText = (...values: unknown[]): string | undefined =>
  values.find((value) => typeof value === 'string')

function readerOf(headers: any): HeaderReader {
  if (typeof headers?.get === 'function') return headers
  const get = (wanted: string): string | null => {
    const name = Object.keys(headers ?? {}).find(
      (key) => key.toLowerCase() === wanted.toLowerCase(),
    )
    return name ? String(headers[name]) : null
  }
  return { get }
}

/** Where a redirect led, or points if it was not followed. */
function destinationOf(response: any, headers: HeaderReader): string | undefined {
  if (response.status >= 300 && response.status < 400) return firstText(headers.get('Location'))
  if (response.redirected) return response.url
  // axios only has the last URL, from XMLHttpRequest or from Node.
  const last = firstText(response.request?.responseURL, response.request?.res?.responseUrl)
  const pathOf = (url: unknown): string => String(url).replace(/[?#].*/s, '')
  return last && !pathOf(last).endsWith(pathOf(response.config?.url)) ? last : undefined
}

/** Takes a client's error, or a response itself. */
export function answerIn(holder: any): Answer | undefined {
  // tRPC has it under `meta`. Most others have `response`, and the rest copy its fields.
  const response = [holder.response, holder.meta?.response, holder].find((candidate) =>
    isStatus(candidate?.status ?? candidate?.statusCode),
  )
  if (!response) return undefined
  const status = response.status ?? response.statusCode
  const headers = readerOf(response.headers)
  const { config, options, request } = holder
  const requested = firstText(config?.url, request?.url, request)
  const destination = destinationOf(response, headers)
  // After a redirect, a page may well be that of the created item.
  const isPage =
    status < 300 &&
    !destination &&
    [response.data, response._data, response.body, response.message].some(isWholePage)
  const isData = status < 300 && /json/i.test(headers.get('Content-Type') ?? '')
  const isSignIn = !!destination && leadsToSignIn(destination, requested, isData)
  return {
    status,
    headers,
    method: firstText(
      holder.method,
      config?.method,
      options?.method,
      request?.method,
    )?.toUpperCase(),
    isIntercepted: holder.isIntercepted ?? (isPage || isSignIn),
  }
}
