/** Records to write, and to delete where the text is `undefined`. */
export type Changes = Array<[key: string, text: string | undefined]>

/** Where records are kept. Calls take effect in the order that they were made. */
export interface Store {
  get(key: string): Promise<unknown>
  entries(prefix: string): Promise<Array<[key: string, text: unknown]>>
  /** With `isPrecious`, it resolves only once the changes would survive a power cut, if it can tell. */
  write(changes: Changes, isPrecious: boolean): Promise<void>
  close?(): void
}

/** Stores other than the browser's own have no agreed error for it. */
export const isQuotaError = (error: any): boolean =>
  /quota|full|no space/i.test(`${error?.name} ${error?.message}`)
