async function request<T>(path: string, init?: RequestInit): Promise<T> {
  const response = await fetch(`/api/${path}`, init)
  if (!response.ok) throw new Error(`Status ${response.status}`)
  return response.json()
}

export const countQuery = { queryKey: ['count'], queryFn: () => request<number>('count') }

export const noteQuery = (id: number) => ({
  queryKey: ['note', id],
  queryFn: () => request<string>(`notes/${id}`),
  retry: false,
})

export const pagesQuery = {
  queryKey: ['pages'],
  queryFn: ({ pageParam }: { pageParam: number }) => request<string>(`notes/${pageParam}`),
  initialPageParam: 0,
  getNextPageParam: (_: string, pages: string[]) => pages.length,
}

export const addNote = () => request<number>('count', { method: 'POST' })

export const idsUpTo = (count = 0) => Array.from({ length: count }, (_, id) => id)
