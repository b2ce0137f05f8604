import type { TaskFields } from '@freshet/example-board/model'

const ACTIONS = [
  'Review',
  'Redesign',
  'Document',
  'Speed up',
  'Test',
  'Translate',
  'Simplify',
  'Monitor',
  'Audit',
  'Migrate',
  'Fix',
]
const SUBJECTS = [
  'the checkout flow',
  'invoice exports',
  'the search index',
  'password resets',
  'image uploads',
  'the pricing page',
  'push notifications',
  'the audit log',
  'team invitations',
  'offline drafts',
  'the activity feed',
  'calendar sync',
  'usage reports',
]
const CONTEXTS = [
  'on mobile',
  'for new accounts',
  'before the launch',
  'in the admin area',
  'for large teams',
  'on slow networks',
  'in dark mode',
]
const PRIORITY_MIX = ['normal', 'high', 'normal', 'low', 'normal'] as const

/** The same tasks on every run. The lists' lengths share no factor, so neighbours differ. */
export function seedTasks(count: number): TaskFields[] {
  return Array.from({ length: count }, (_, i) => {
    const pick = <T>(choices: readonly T[]): T => choices[i % choices.length]!
    return {
      title: `${pick(ACTIONS)} ${pick(SUBJECTS)} ${pick(CONTEXTS)}`,
      notes: `Agree on what "done" means for ${pick(SUBJECTS)}, then list the steps here.`,
      priority: pick(PRIORITY_MIX),
      done: i % 6 === 0,
    }
  })
}
