import { href } from '@/http/routing/href'
import type { Message } from '@/i18n/message'
import { type Import, nameOfFile, type Stage } from '@/model/transfer/import'
import type { User } from '@/model/user'
import type { Markup } from '../markup'
import { Entry } from '../parts/entry'
import { Action } from '../parts/form'
import { Heading, Section } from '../parts/heading'
import { dateOf } from '../parts/instant'
import { BACK_TO_SETTINGS } from '../settings/settings-page'
import { say, t } from '../translate'
import { UploadForm } from './upload-form'

export function ImportsPage({
  user,
  imports,
  problem,
}: {
  user: User
  imports: Import[]
  problem?: Message
}): Markup {
  return (
    <>
      <Heading title={t('import.title')} about={t('import.sources')} back={BACK_TO_SETTINGS} />
      <UploadForm problem={problem} />
      <Section title={t('import.recent.title')}>
        {imports.length === 0 ? (
          <p class="muted text-sm">{t('import.recent.none')}</p>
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
  const day = dateOf(createdAt, user)
  const name = say(nameOfFile({ filename }))
  const link = (
    <a href={href('/settings/import/:id', { id })} class="-my-2.5 block py-2.5 hover:underline">
      {name}
    </a>
  )
  return (
    <Entry title={link} about={t('import.recent.about', { day, outcome: inWords(stage) })}>
      {stage.name === 'done' && (
        <Action
          to={href('/settings/import/:id/undo', { id })}
          look="quiet"
          aria-label={t('import.recent.undoFile', { name })}
        >
          {t('import.undo')}
        </Action>
      )}
    </Entry>
  )
}

function inWords(stage: Stage): string {
  if (stage.name === 'done') return t('import.recent.todos', { count: stage.summary.imported })
  return stage.name === 'undone' ? t('import.recent.undone') : t('import.recent.unfinished')
}
