/** The method of an async iterable. Where the symbol is missing, as on Hermes, Babel uses a name. */
export const asyncIteratorOf = (value: any): (() => AsyncIterator<unknown>) | undefined =>
  [value?.[Symbol.asyncIterator], value?.['@@asyncIterator']].find(
    (method) => typeof method === 'function',
  )
