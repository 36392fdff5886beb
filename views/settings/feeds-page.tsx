import { href } from '@/http/routing/href'
import type { Credential } from '@/model/account'
import { nameOfList } from '@/model/list'
import type { Viewer } from '@/model/viewer'
import type { Markup } from '../markup'
import { Entry } from '../parts/entry'
import { Action, Button, type Choices, Form, SelectField } from '../parts/form'
import { Heading, Section } from '../parts/heading'
import { dateOf } from '../parts/instant'
import { Secret } from '../parts/secret'
import { say, t } from '../translate'
import { lastUse } from './last-use'
import { BACK_TO_SETTINGS } from './settings-page'

export function FeedsPage({
  viewer,
  feeds,
  link,
}: {
  viewer: Viewer
  feeds: Credential[]
  link?: string
}): Markup {
  const lists: Choices = viewer.lists.map((list) => [list.id, nameOfList(list)])
  return (
    <>
      <Heading title={t('feeds.title')} about={t('feeds.about')} back={BACK_TO_SETTINGS} />
      <Form action={href('/settings/feeds')} class="stacked">
        <SelectField label={t('feeds.shows')} name="listId" choices={[['', t('feeds.allLists')], ...lists]} />
        <Button look="primary">{t('feeds.create')}</Button>
      </Form>
      <Secret label={t('feeds.created')} value={link}>
        {t('feeds.shownOnce')}
      </Secret>
      <ul class="mt-6" aria-label={t('feeds.list')}>
        {feeds.map((feed) => (
          <FeedEntry viewer={viewer} feed={feed} />
        ))}
      </ul>
      <Section title={t('feeds.subscribe')} about={t('feeds.reach')}>
        <p class="text-sm">{t('feeds.google')}</p>
        <p class="mt-2 text-sm">{t('feeds.outlook')}</p>
      </Section>
    </>
  )
}

function FeedEntry({ viewer, feed }: { viewer: Viewer; feed: Credential }): Markup {
  const name = nameOfFeed(viewer, feed)
  const made = t('feeds.made', { date: dateOf(feed.createdAt, viewer.user) })
  return (
    <Entry title={name} about={[made, lastUse(feed, viewer.user)].join(' · ')}>
      <Action
        to={href('/settings/credentials/:id/revoke', feed)}
        look="quiet"
        aria-label={t('feeds.revoke', { name })}
      >
        {t('actions.revoke')}
      </Action>
    </Entry>
  )
}

function nameOfFeed({ lists }: Viewer, { listId }: Credential): string {
  if (listId === null) return t('feeds.allLists')
  const list = lists.find(({ id }) => id === listId)
  return list ? say(nameOfList(list)) : t('feeds.trashedList')
}
