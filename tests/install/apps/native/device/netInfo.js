const listeners = new Set()

export default {
  addEventListener(listener) {
    listeners.add(listener)
    listener({ isConnected: null })
    return () => listeners.delete(listener)
  },
}

export const setConnected = (isConnected) =>
  listeners.forEach((listener) => listener({ isConnected }))
