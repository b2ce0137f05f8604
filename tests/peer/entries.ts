// What exports.test.ts has the compiler list.
export * as core from '@freshet/query-core'
export * as react from '@freshet/react-query'
export * as peerCore from '@tanstack/query-core'
export * as peerReact from '@tanstack/react-query'
