import { href } from '@/http/routing/href'
import type { Text } from '@/i18n/message'
import { fullDate } from '@/model/dates/words'
import { wallClock } from '@/model/dates/zones'
import { counted, type Import, type Stage } from '@/model/transfer'
import type { User } from '@/model/user'
import type { Markup } from '../markup'
import { Entry } from '../parts/entry'
import { Action } from '../parts/form'
import { Heading, Section } from '../parts/heading'
import { BACK_TO_SETTINGS } from '../settings/settings-page'
import { say } from '../translate'
import { SOURCES, UploadForm } from './upload-form'

export function ImportsPage({
  user,
  imports,
  problem,
}: {
  user: User
  imports: Import[]
  problem?: Text
}): Markup {
  return (
    <>
      <Heading title="Import" about={SOURCES} back={BACK_TO_SETTINGS} />
      <UploadForm problem={problem} />
      <Section title="Recent imports">
        {imports.length === 0 ? (
          <p class="muted text-sm">None yet. Once you import a file, you can undo it here.</p>
        ) : (
          <ul>
            {imports.map((each) => (
              <Recent {...each} user={user} />
            ))}
          </ul>
        )}
      </Section>
    </>
  )
}

function Recent({ id, filename, createdAt, stage, user }: Import & { user: User }): Markup {
  const day = say(fullDate(wallClock(new Date(createdAt), user.timeZone).date, user.dateOrder))
  const link = (
    <a href={href('/settings/import/:id', { id })} class="-my-2.5 block py-2.5 hover:underline">
      {filename}
    </a>
  )
  return (
    <Entry title={link} about={`${day} · ${inWords(stage)}`}>
      {stage.name === 'done' && (
        <Action to={href('/settings/import/:id/undo', { id })} look="quiet" aria-label={`Undo ${filename}`}>
          Undo
        </Action>
      )}
    </Entry>
  )
}

function inWords(stage: Stage): string {
  if (stage.name === 'done') return counted(stage.summary.imported, 'todo')
  return stage.name === 'undone' ? 'Undone' : 'Not finished'
}
