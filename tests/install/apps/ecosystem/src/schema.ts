import type { Note } from './router'

type Json<T> = { content: { 'application/json': T } }

/** The REST API, in the form that openapi-typescript generates. */
export interface Paths {
  '/count': { get: { responses: { 200: Json<number> } } }
  '/notes': {
    get: {
      parameters: { query?: { cursor?: number } }
      responses: { 200: Json<{ notes: Note[]; next: number }> }
    }
    post: { requestBody: Json<{ text: string }>; responses: { 200: Json<Note> } }
  }
  '/notes/{id}': {
    get: {
      parameters: { path: { id: number } }
      responses: { 200: Json<Note>; 404: Json<{ code: string }> }
    }
  }
}
