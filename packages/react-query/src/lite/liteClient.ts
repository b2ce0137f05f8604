'use client'

export { useMutation, usePagination, useQuery } from './hooks'
export { QueryClientProvider, useQueryClient } from './QueryClientProvider'
