export * from './api'
export * from './model'
export * from './page'
