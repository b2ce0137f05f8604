import { onlineManager } from '@freshet/query-core'
import type { VNode } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import { CHOICES } from '../shell/options'
import type { Preferences } from '../shell/preferences'
import { TABS, usePanel } from './context'
import { formatCount } from './format'
import { Select } from './parts/controls'
import { unfinishedWrites } from './writes/stages'

interface HeaderProps {
  preferences: Preferences
  prefer(changes: Partial<Preferences>): void
  takesFocus: boolean
  onClose(): void
}

export function Header({ preferences, prefer, takesFocus, onClose }: HeaderProps): VNode {
  const { refresh } = usePanel()
  return (
    <div class="header">
      <strong class="brand">Freshet</strong>
      <Tabs takesFocus={takesFocus} />
      <div class="settings">
        <label class="switch">
          <input
            type="checkbox"
            role="switch"
            checked={!onlineManager.isOnline()}
            onChange={({ currentTarget }) => {
              onlineManager.setOnline(!currentTarget.checked)
              refresh()
            }}
          />
          Offline
        </label>
        <Select
          label="Theme"
          value={preferences.theme}
          choices={CHOICES.theme}
          onChange={(theme) => prefer({ theme })}
        />
        <Select
          label="Dock"
          value={preferences.position}
          choices={CHOICES.position}
          onChange={(position) => prefer({ position })}
        />
      </div>
      <button class="close" aria-label="Close devtools" title="Close (Escape)" onClick={onClose}>
        ×
      </button>
    </div>
  )
}

function Tabs({ takesFocus }: { takesFocus: boolean }): VNode {
  const { session, place, go } = usePanel()
  const { client, port } = session
  const list = useRef<HTMLDivElement>(null)
  const counts = {
    Queries: client.getQueryCache().getAll().length,
    Entities: 0,
    Mutations: client.getMutationCache().getAll().length,
    Writes: unfinishedWrites(session).length + port.unsavedDrafts().length,
    Timeline: 0,
  }

  // A link that leads to another tab is gone once it is followed, and the focus with it.
  const movesFocus = useRef(takesFocus)
  useLayoutEffect(() => {
    if (movesFocus.current) list.current!.querySelector<HTMLElement>(`#tab-${place.tab}`)!.focus()
    movesFocus.current = true
  }, [place.tab])

  function onKeyDown(event: KeyboardEvent): void {
    const index = TABS.indexOf(place.tab)
    const next = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key]
    if (next === undefined) return
    event.preventDefault()
    go({ tab: TABS.at(next % TABS.length) })
  }

  return (
    <div class="tabs" role="tablist" aria-label="Views" ref={list} onKeyDown={onKeyDown}>
      {TABS.map((tab) => (
        <button
          role="tab"
          id={`tab-${tab}`}
          aria-controls="view"
          aria-selected={tab === place.tab}
          tabIndex={tab === place.tab ? 0 : -1}
          onClick={() => go({ tab })}
        >
          {tab} {counts[tab] > 0 && <span class="count">{formatCount(counts[tab])}</span>}
        </button>
      ))}
    </div>
  )
}
