const GUIDE = `
  <details>
    <summary>Try this</summary>
    <ol>
      <li>Switch on <b>Offline</b>. Add a task, open it and change its title. Tick another. The list and the counts follow at once.</li>
      <li>Reload the page. Nothing is lost: the outbox still has every change.</li>
      <li>Switch <b>Offline</b> off. Each change is sent once, in order.</li>
      <li>Set <b>Failures</b> to 100% and tick a task. It is taken back, but kept. Set 0%, and press <b>Retry</b>.</li>
      <li>Delete a task, and press <b>Undo</b>.</li>
      <li>Open this page in a private window, and watch your changes arrive.</li>
    </ol>
    <h2>The controls</h2>
    <dl>
      <dt>Latency</dt><dd>How long a request takes.</dd>
      <dt>Failures</dt><dd>How many requests the server refuses.</dd>
      <dt>Lost replies</dt><dd>How many writes are saved, but never answered.</dd>
      <dt>Expire token</dt><dd>The next request gets a new one, unseen.</dd>
      <dt>End session</dt><dd>Changes wait until you sign in.</dd>
    </dl>
    <p>In the list, the arrow keys move, Space ticks and Enter opens.</p>
  </details>`

/** Puts the steps beside the board, or folded above it where there is no room. */
export function showGuide(): void {
  const guide = Object.assign(document.createElement('aside'), {
    className: 'guide',
    ariaLabel: 'Guide',
    innerHTML: GUIDE,
  })
  guide.querySelector('details')!.open = matchMedia('(min-width: 64rem)').matches
  document.body.prepend(guide)
}
