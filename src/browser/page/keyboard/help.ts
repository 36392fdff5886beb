import { href } from '@/http/routing/href'
import { find } from '../dom'

export async function showHelp(): Promise<void> {
  if (!find('#help')) await loadHelp()
  find<HTMLDialogElement>('#help')?.showModal()
}

async function loadHelp(): Promise<void> {
  const headers = { 'HX-Request': 'true' }
  const response = await fetch(href('/shortcuts'), { headers }).catch(() => undefined)
  // It goes after the body, where no swap reaches it.
  if (response?.ok && !find('#help')) document.body.insertAdjacentHTML('afterend', await response.text())
}
