import { toStore, type Readable } from 'svelte/store'

/**
 * Makes the `subscribe` of a store whose subscribers are called when a field that they have read
 * changes, or on any change if they have read none.
 */
export function trackingSubscribe<T>(
  getValue: () => T,
  onChange: (listener: () => void) => () => void,
): Readable<T>['subscribe'] {
  return (run) => {
    const read = new Set<PropertyKey>()
    let shown: { value: any } | undefined

    function show(): void {
      const value: any = getValue()
      if (shown && shown.value === value) return
      const isRecord = typeof value === 'object' && value !== null && !Array.isArray(value)
      if (
        shown &&
        isRecord &&
        read.size &&
        [...read].every((field) => Object.is(value[field], shown!.value?.[field]))
      ) {
        // A handler may yet read another field of what it was last given.
        shown.value = value
        return
      }
      const box = (shown = { value })
      run(
        isRecord
          ? new Proxy({ ...value }, { get: (_, field) => (read.add(field), box.value[field]) })
          : value,
      )
    }

    const stop = onChange(() => shown && show())
    show()
    return stop
  }
}

const stores = /* @__PURE__ */ new WeakMap<object, object>()

/** Makes a reactive item of a list a store too, as every other result is. Anything else stays as it is. */
export function asStore(item: any): unknown {
  if (typeof item !== 'object' || item === null) return item
  if (!stores.has(item)) {
    const subscribe: Readable<unknown>['subscribe'] = (run) =>
      toStore(() => ({ ...item })).subscribe(run)
    stores.set(
      item,
      new Proxy(item, { get: (_, field) => (field === 'subscribe' ? subscribe : item[field]) }),
    )
  }
  return stores.get(item)
}
