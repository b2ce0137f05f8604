import '@angular/compiler'
import { Component, inject } from '@angular/core'
import { bootstrapApplication } from '@angular/platform-browser'
import { QueryClient as FreshetClient } from '@freshet/query-core'
import {
  injectInfiniteQuery,
  injectIsFetching,
  injectMutation,
  injectMutationState,
  injectQuery,
  provideTanStackQuery,
  QueryClient,
} from '@tanstack/angular-query-experimental'
import { injectQueries } from '@tanstack/angular-query-experimental/inject-queries-experimental'
import { addNote, countQuery, idsUpTo, noteQuery, pagesQuery } from './api'

@Component({
  selector: 'main',
  template: `
    <p id="core">{{ isOnFreshet }}</p>
    <p id="count">{{ count.data() }}</p>
    <p id="error">{{ missing.error()?.message }}</p>
    <p id="listed">
      @for (note of notes(); track $index) {
        {{ note.data() }}
      }
    </p>
    <p id="combined">{{ combined().text }}</p>
    <p id="fixed">{{ fixed().text }}</p>
    <p id="pages">{{ pages.data()?.pages?.join() }}</p>
    <p id="activity">{{ fetching() }} {{ writes().join() }}</p>
    <button (click)="pages.fetchNextPage()">More</button>
    <button (click)="add.mutate()">Add</button>
  `,
})
class App {
  client = inject(QueryClient)
  isOnFreshet = this.client instanceof FreshetClient
  count = injectQuery(() => countQuery)
  missing = injectQuery(() => noteQuery(99))
  notes = injectQueries(() => ({ queries: idsUpTo(this.count.data()).map(noteQuery) }))
  combined = injectQueries(() => ({
    queries: idsUpTo(this.count.data()).map(noteQuery),
    combine: (results) => ({ text: results.map(({ data }) => data).join() }),
  }))
  // Its options never change, so Angular keeps the first function that combines its results.
  fixed = injectQueries(() => ({
    queries: [noteQuery(1), noteQuery(0)],
    combine: ([second, first]) => ({ text: `${second.data},${first.data}` }),
  }))
  pages = injectInfiniteQuery(() => pagesQuery)
  add = injectMutation(() => ({
    mutationFn: addNote,
    onSuccess: () => this.client.invalidateQueries(countQuery),
  }))
  fetching = injectIsFetching()
  writes = injectMutationState(() => ({ select: ({ state }) => state.status }))
}

await bootstrapApplication(App, { providers: [provideTanStackQuery(new QueryClient())] })
