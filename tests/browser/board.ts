import { expect, type Page } from '@playwright/test'

export const rows = (page: Page) => page.locator('.tasks').getByRole('listitem')
export const open = (page: Page, index: number) => rows(page).nth(index).getByRole('button').click()
export const failures = (page: Page) => page.getByRole('alert').filter({ hasText: 'Could not' })
export const saved = (page: Page) => page.getByText('Saved', { exact: true })
export const idle = (page: Page) => expect(page.getByRole('status')).toHaveText('Idle')
export const stored = async (page: Page, id: number) =>
  (await page.request.get(`/api/tasks/${id}`)).json()

export const offlineSwitch = (page: Page) => page.locator('#app').getByRole('switch')

/** Takes the network from one tab, where the switch would take it from all. */
export const setOnline = (page: Page, isOnline: boolean) =>
  page.evaluate((type) => dispatchEvent(new Event(type)), isOnline ? 'online' : 'offline')

export async function add(page: Page, title: string) {
  await page.getByLabel('New task').fill(title)
  await page.getByLabel('New task').press('Enter')
}

/** Transactions run in order, so this also waits for those that have begun. */
export const recordKeys = (page: Page, kind: string) =>
  page.evaluate(
    (kind) =>
      new Promise<string[]>((resolve) => {
        const opening = indexedDB.open('freshet:board')
        opening.onsuccess = () => {
          const reading = opening.result.transaction('records').objectStore('records').getAllKeys()
          reading.onsuccess = () =>
            resolve((reading.result as string[]).filter((key) => key.includes(`]${kind}:`)))
          opening.result.close()
        }
      }),
    kind,
  )
