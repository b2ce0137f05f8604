import { ReactQueryDevtools } from '@tanstack/react-query-devtools'
import { Counter } from './Counter'

export const Devtools = () => (
  <>
    <Counter />
    <ReactQueryDevtools initialIsOpen />
  </>
)
