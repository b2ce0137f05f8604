// tests/http has the real clients in Node. These are the errors and results that it cannot make.
import { onlineManager } from '@freshet/query-core'
import { describe, expect, test } from 'vitest'
import { findInterception, interceptionOf, judge, retryAfterOf } from '.'

test.each([
  new TypeError('Failed to fetch'),
  new TypeError('Failed to fetch (api.example.com)'),
  new TypeError('network error'),
  new TypeError('NetworkError when attempting to fetch resource.'),
  new TypeError('Error in body stream'),
  new TypeError('Load failed'),
  new TypeError('The network connection was lost.'),
  new TypeError('Network request failed'),
  new Error('TypeError: Load failed'),
  new DOMException('Fetch is aborted', 'AbortError'),
  new SyntaxError('JSON Parse error: Unexpected character: <'),
  new SyntaxError("JSON Parse error: Unrecognized token '<'"),
  { name: 'ApolloError', networkError: { statusCode: 503 } },
  { name: 'HttpErrorResponse', status: 0, statusText: 'Unknown Error' },
  { message: '<!DOCTYPE html><title>example.com | 522: Connection timed out</title>' },
  { message: 'error code: 522' },
  { message: 'API rate limit exceeded' },
])('%s waits (%#)', (error) => {
  expect(judge(error)).toBe('wait')
})

test.each([
  new SyntaxError('JSON.parse: unexpected character at line 1 column 1 of the JSON data'),
  new DOMException('The string did not match the expected pattern.', 'SyntaxError'),
  new TypeError('Failed to fetch dynamically imported module: /save.js'),
])('%s could be either, so it may pass', (error) => {
  expect(judge(error)).toBe('mayPass')
})

const circular = new Error('network')
circular.cause = circular

test.each([
  new TypeError("Cannot read properties of undefined (reading 'connection')"),
  new TypeError("Cannot read properties of undefined (reading 'Failed to fetch')"),
  new TypeError('fetchUser is not a function'),
  new TypeError("Failed to execute 'fetch' on 'Window': Invalid name"),
  new TypeError('network error is not a function'),
  new ReferenceError('offline is not defined'),
  new RangeError('Invalid status 503'),
  new Error('Failed to fetch'),
  new Error('The contract was terminated'),
  new Error('503 characters are too many'),
  new SyntaxError('Unexpected end of JSON input'),
  new SyntaxError(`Unexpected token '<', "<p>Saved</p>" is not valid JSON`),
  { message: 'Choose a network' },
  circular,
  'timeout',
  undefined,
  null,
])("the app's own %s is refused, even offline (%#)", (error) => {
  onlineManager.setOnline(false)
  expect(judge(error, { mayHaveArrived: true, isDelete: true })).toBe('refused')
})

test('Retry-After is found among plain headers, and is never negative', () => {
  const after = (value: string) =>
    retryAfterOf({ statusCode: 429, headers: { 'retry-after': value } })
  expect([after('2'), after(new Date(0).toUTCString()), retryAfterOf(null)]).toEqual([2000, 0, 0])
})

describe('a result', () => {
  const PAGE = '<!doctype html><title>Welcome</title>'
  function response(body: string, { status = 200, redirectedTo = '' } = {}) {
    const made = new Response(body, { status, headers: { 'Content-Type': 'text/html' } })
    const redirect = { redirected: { value: true }, url: { value: redirectedTo } }
    return redirectedTo ? Object.defineProperties(made, redirect) : made
  }

  test.each([
    PAGE,
    '\ufeff\n<!-- gateway -->\n<HTML lang="en">',
    '<?xml version="1.0"?><!DOCTYPE html PUBLIC "">',
    '<meta http-equiv="refresh" content="0; url=/portal">',
    response('', { redirectedTo: 'https://app.test/users/sign_in' }),
    response('', { redirectedTo: 'https://id.test/x?redirect_uri=y' }),
    response('', { status: 511 }),
    { data: null, error: { message: 'x' }, count: null, status: 429, statusText: '' },
  ])('that is not the answer waits (%#)', (result) => {
    expect(judge(interceptionOf(result))).toBe('wait')
  })

  test.each([
    { html: PAGE },
    { data: PAGE, status: 200, headers: {} },
    { ok: false, status: 503, redirected: true, url: '/login' },
    '<li>Milk</li>',
    '<header>Saved</header>',
    '<?xml version="1.0"?><task/>',
    'Created',
    null,
    response('OK'),
    response('', { status: 422 }),
    response(PAGE, { redirectedTo: 'https://app.test/tasks/7' }),
    Object.defineProperties(Response.json({}), {
      redirected: { value: true },
      url: { value: 'https://app.test/pages/login' },
    }),
    response(PAGE, { redirectedTo: 'https://app.test/authors/how-to-login' }),
  ])('that is an honest answer passes (%#)', async (result) => {
    expect(await findInterception(result)).toBeUndefined()
  })

  test('that is a Response is looked into, and stays readable', async () => {
    const portal = response(PAGE)
    const form = response(`${PAGE}<input type="password">`, { redirectedTo: 'https://app.test/' })
    expect([judge(await findInterception(portal)), await portal.text()]).toEqual(['wait', PAGE])
    expect(judge(await findInterception(form))).toBe('wait')
  })

  test('that is a 401 blocks', () => {
    expect(judge(interceptionOf(response('', { status: 401 })))).toBe('blocked')
  })
})
