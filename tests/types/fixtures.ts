export interface Task {
  id: number
  title: string
}
export declare const task: Task
export const queryKey = ['task']
export const queryFn = async () => task
export const mutationFn = async (title: string) => title.length
export const paging = { initialPageParam: 0, getNextPageParam: (page: Task) => page.id }
