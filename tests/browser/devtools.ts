import type { Page } from '@playwright/test'

export const launcher = (page: Page) => page.getByRole('button', { name: 'Open Freshet devtools' })

/** Finds the panel's parts as a user of a screen reader would. */
export function panelOf(page: Page) {
  const panel = page.getByRole('region', { name: 'Freshet devtools' })
  const rows = panel.getByRole('listbox').getByRole('option')
  return {
    panel,
    rows,
    detail: panel.getByRole('region', { name: 'details' }),
    metrics: panel.getByRole('group', { name: 'Metrics' }),
    row: (text: string) => rows.filter({ hasText: text }),
    item: (name: string | RegExp) => panel.getByRole('treeitem', { name }),
    tab: (name: string) => panel.getByRole('tab', { name }),
    button: (name: string | RegExp) => panel.getByRole('button', { name, exact: true }),
  }
}
