export const tasksQuery = {
  queryKey: ['tasks'],
  queryFn: ({ signal }) => fetch('/api/tasks', { signal }).then((response) => response.json()),
}
