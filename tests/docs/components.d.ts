declare module '*.vue' {
  const component: import('vue').Component
  export default component
}

declare module '*.svelte' {
  const component: import('svelte').Component
  export default component
}

// What SvelteKit generates for a page under the manual's layout.
declare module '*/$types' {
  export type PageLoad = (event: {
    fetch: typeof fetch
    parent(): Promise<{ client: import('@freshet/query-core').QueryClient }>
  }) => unknown
}

declare module 'next/server' {
  export function connection(): Promise<void>
}

// As much of React Native's modules as the manual uses.
declare module 'react-native' {
  type AppStateStatus = 'active' | 'background' | 'inactive' | 'unknown' | 'extension'
  export const AppState: {
    addEventListener(type: 'change', listener: (state: AppStateStatus) => void): { remove(): void }
  }
}

declare module '@react-native-community/netinfo' {
  const NetInfo: {
    addEventListener(listener: (state: { isConnected: boolean | null }) => void): () => void
  }
  export default NetInfo
}

declare module '@react-native-async-storage/async-storage' {
  const AsyncStorage: {
    getItem(key: string): Promise<string | null>
    setItem(key: string, value: string): Promise<void>
    removeItem(key: string): Promise<void>
    getAllKeys(): Promise<readonly string[]>
  }
  export default AsyncStorage
}
