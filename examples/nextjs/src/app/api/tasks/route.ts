import { listTasks } from '@/server/tasks'
import type { NextRequest } from 'next/server'

export async function GET({ nextUrl }: NextRequest): Promise<Response> {
  return Response.json(await listTasks(nextUrl.searchParams.get('search') ?? ''))
}
