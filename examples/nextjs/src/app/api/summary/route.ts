import { readSummary } from '@/server/tasks'

export async function GET(): Promise<Response> {
  return Response.json(await readSummary())
}
