import type { ComponentChildren, VNode } from 'preact'
import { useErrorBoundary, useRef, useState } from 'preact/hooks'
import { savePreferences, type Preferences } from '../shell/preferences'
import type { Session } from '../shell/session'
import { Context, type Place } from './context'
import { EntitiesView } from './entities/EntitiesView'
import { Header } from './Header'
import { MetricsBar } from './MetricsBar'
import { QueriesView } from './queries/QueriesView'
import { dimensionOf, ResizeHandle } from './ResizeHandle'
import { TimelineView } from './timeline/TimelineView'
import { useFocusRescue } from './useFocusRescue'
import { useRevision } from './useRevision'
import { preview } from './values/preview'
import { MutationsView } from './writes/MutationsView'
import { WritesView } from './writes/WritesView'

export interface PanelProps {
  session: Session
  preferences: Preferences
  /** Only when the user opened it: one that opens by itself must leave the app's focus alone. */
  takesFocus: boolean
  onClose(): void
}

const VIEWS = {
  Queries: QueriesView,
  Entities: EntitiesView,
  Mutations: MutationsView,
  Writes: WritesView,
  Timeline: TimelineView,
}

const START: Place = {
  tab: 'Queries',
  queryFilter: { search: '', state: undefined, sortBy: 'state', isReversed: false },
  itemSearch: '',
  mutationSearch: '',
  timelineSearch: '',
}

export function Panel({ session, preferences: initial, takesFocus, onClose }: PanelProps): VNode {
  const [place, setPlace] = useState(START)
  const [preferences, setPreferences] = useState(initial)
  const [revision, refresh] = useRevision(session, place.tab === 'Timeline' ? 200 : 1000)
  const go = (changes: Partial<Place>): void => setPlace((last) => ({ ...last, ...changes }))
  const dimension = dimensionOf(preferences.position)
  const View = VIEWS[place.tab]
  const panel = useRef<HTMLElement>(null)
  useFocusRescue(panel)

  function prefer(changes: Partial<Preferences>): void {
    savePreferences(changes)
    setPreferences((last) => ({ ...last, ...changes }))
  }

  function onKeyDown(event: KeyboardEvent): void {
    // From outside, the panel's inputs look like no input, so typing would set off the app's shortcuts.
    event.stopPropagation()
    if (event.key === 'Escape' && !event.defaultPrevented) onClose()
  }

  return (
    <Context.Provider value={{ session, revision, refresh, place, go }}>
      <section
        ref={panel}
        class="panel"
        aria-label="Freshet devtools"
        dir="ltr"
        lang="en"
        data-position={preferences.position}
        data-theme={preferences.theme}
        style={{ [dimension]: `${preferences[dimension]}px` }}
        onKeyDown={onKeyDown}
      >
        <Header {...{ preferences, prefer, takesFocus, onClose }} />
        <div class="view" role="tabpanel" id="view" aria-labelledby={`tab-${place.tab}`}>
          <Boundary key={place.tab}>
            <View />
          </Boundary>
        </div>
        <MetricsBar />
        <ResizeHandle
          position={preferences.position}
          size={preferences[dimension]}
          onResize={(size) => prefer({ [dimension]: size })}
        />
      </section>
    </Context.Provider>
  )
}

/** A view runs the app's code, such as `enabled` functions, which may throw. */
function Boundary({ children }: { children: ComponentChildren }): ComponentChildren {
  const [error, retry] = useErrorBoundary()
  if (!error) return children
  return (
    <p class="empty" role="alert">
      This view could not be drawn. {preview(error)} <button onClick={retry}>Try again</button>
    </p>
  )
}
