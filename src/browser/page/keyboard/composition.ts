/** An Enter that only confirms a composed character, as in Japanese, must not submit the form. */
export function startComposition(): void {
  document.addEventListener('keydown', (event) => {
    if (event.key === 'Enter' && event.isComposing) event.preventDefault()
  })
}
