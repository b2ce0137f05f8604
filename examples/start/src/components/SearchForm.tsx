import { useNavigate } from '@tanstack/react-router'
import type { SubmitEvent } from 'react'
import { MAX_SEARCH_LENGTH, type Listing } from '../schemas'

/** With JavaScript off, the browser submits the same parameters by itself. */
export function SearchForm({ listing: { search, limit } }: { listing: Listing }) {
  const navigate = useNavigate()

  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault()
    const search = String(new FormData(event.currentTarget).get('search'))
    void navigate({ to: '.', search: { search, limit } })
  }

  return (
    <form className="bar" role="search" onSubmit={submit}>
      <input
        key={search}
        name="search"
        type="search"
        defaultValue={search}
        maxLength={MAX_SEARCH_LENGTH}
        placeholder="Search tasks"
        aria-label="Search"
      />
      <input name="limit" type="hidden" value={limit} />
      <button>Search</button>
    </form>
  )
}
