import { href } from '@/http/routing/href'
import type { OfflineChange } from '@/model/offline/change'
import type { Markup } from '../markup'
import { Entry } from '../parts/entry'
import { Action } from '../parts/form'
import { Heading } from '../parts/heading'
import { ChangeInWords } from './unapplied'

export function NeedsServer({ here, hasCopy }: { here: string; hasCopy: boolean }): Markup {
  return (
    <>
      <Heading title={hasCopy ? 'This page needs the server' : 'You are offline'} />
      <p class="mb-4">
        {hasCopy
          ? 'Tickbox cannot reach it just now. Your lists and Today still work, and this page will come back by itself.'
          : 'Tickbox cannot reach its server, and keeps no todos on this device until someone has signed in.'}
      </p>
      <div class="flex gap-2" hx-boost:inherited="false">
        <a href={hasCopy ? href('/') : here} class="btn btn-primary">
          {hasCopy ? 'Go to the Inbox' : 'Try again'}
        </a>
        {hasCopy && here === href('/settings') && <Action to={href('/logout')}>Sign out</Action>}
      </div>
    </>
  )
}

export function UnsentWarning({ changes }: { changes: OfflineChange[] }): Markup {
  return (
    <>
      <Heading
        title="You have unsent changes"
        about="They are only on this device. Signing out now loses them."
      />
      <ul class="mb-4 text-sm">
        {changes.map((change) => (
          <Entry title={<ChangeInWords change={change} />} />
        ))}
      </ul>
      <div class="flex flex-wrap gap-2">
        <a href={href('/')} class="btn btn-primary">
          Stay signed in
        </a>
        <Action to={href('/logout')} name="anyway" value="1">
          Sign out anyway
        </Action>
      </div>
    </>
  )
}
