import { isServer } from './environment'

/** Does nothing: `promise.catch(noop)`. */
export function noop(): undefined {}

/** Surfaces an error that has no caller to be thrown to, without ending a server's process. */
export function report(error: unknown): void {
  if (!isServer && typeof reportError === 'function') reportError(error)
  else console.error(error)
}

/** Calls the app's code where a throw would leave others untold or the cache half updated. */
export function callGuarded<T = void>(callback: (value: T) => unknown, value?: T): void {
  try {
    callback(value as T)
  } catch (error) {
    report(error)
  }
}

/** Reads an option that is either a value or a function that gives it. */
export function resolveOption<TValue, TArgument>(
  option: TValue | ((argument: TArgument) => TValue),
  argument: TArgument,
): TValue {
  return typeof option === 'function'
    ? (option as (argument: TArgument) => TValue)(argument)
    : option
}

/** Reads a `throwOnError` option, calling it with `params` if it is a function. */
export function shouldThrowError<T extends (...args: any[]) => boolean>(
  throwOnError: boolean | T | undefined,
  params: Parameters<T>,
): boolean {
  return typeof throwOnError === 'function' ? throwOnError(...params) : !!throwOnError
}
