// React Native's own `fetch`, over a request object that a server in memory answers.
import 'whatwg-fetch'

export const server = { tasks: ['Read'], requests: [] }

function answer(method, url, body) {
  server.requests.push(`${method} ${url}`)
  if (url === '/greeting') return 'Hello there'
  if (method === 'POST') server.tasks.push(body)
  return JSON.stringify(server.tasks)
}

globalThis.XMLHttpRequest = class {
  open(method, url) {
    Object.assign(this, { method, url })
  }
  setRequestHeader() {}
  getAllResponseHeaders = () => ''
  abort() {
    clearTimeout(this.timer)
    this.onabort()
  }
  send(body) {
    this.timer = setTimeout(() => {
      Object.assign(this, { status: 200, responseText: answer(this.method, this.url, body) })
      this.onload()
    }, 20)
  }
}
