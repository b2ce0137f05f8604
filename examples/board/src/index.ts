export * from './model'
export * from './page'
export * from './queries'
