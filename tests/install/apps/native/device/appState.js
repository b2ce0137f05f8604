const listeners = new Set()

export const AppState = {
  addEventListener(_, listener) {
    listeners.add(listener)
    return { remove: () => listeners.delete(listener) }
  },
}

export const setAppState = (state) => listeners.forEach((listener) => listener(state))
