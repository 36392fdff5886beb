import { href } from '@/http/routing/href'
import { msg } from '@/i18n/message'
import type { List, Member } from '@/model/list'
import { nameOfList } from '@/model/list'
import type { Invite } from '@/model/sharing'
import type { User } from '@/model/user'
import type { Markup } from '../markup'
import { Entry } from '../parts/entry'
import { Action, Button, type Choices, Form, SelectField } from '../parts/form'
import { Heading, Section } from '../parts/heading'
import { Icon } from '../parts/icon'
import { dateOf } from '../parts/instant'
import { Secret } from '../parts/secret'
import { listHref } from '../todos/view-href'
import { t } from '../translate'

interface SharePageProps {
  user: User
  list: List
  members: Member[]
  invites: Invite[]
  /** The invite that was just made. */
  link?: string
}

const GUEST_ROLES: Choices = [
  ['editor', msg('share.editorChoice')],
  ['viewer', msg('share.viewerChoice')],
]

export function SharePage(props: SharePageProps): Markup {
  const { user, list, members } = props
  const back = { href: listHref(list), label: nameOfList(list) }
  if (user.username === null) {
    return (
      <>
        <Heading title={t('share.title')} back={back} />
        <p class="mb-4">{t('share.needsAccount')}</p>
        <a href={href('/setup')} class="btn btn-primary" hx-boost="false">
          {t('account.setUp')}
        </a>
      </>
    )
  }
  return (
    <>
      <Heading title={list.role === 'owner' ? t('share.title') : t('share.people')} back={back}>
        {members.length > 1 && (
          <a href={href('/lists/:id/scoreboard', list)} class="btn btn-ghost">
            <Icon name="trophy" />
            {t('scoreboard.title')}
          </a>
        )}
      </Heading>
      <ul aria-label={t('share.members')}>
        {members.map((member) => (
          <MemberEntry list={list} member={member} isMe={member.userId === user.id} />
        ))}
      </ul>
      {list.role === 'owner' && <Invites {...props} />}
    </>
  )
}

function MemberEntry({ list, member, isMe }: { list: List; member: Member; isMe: boolean }): Markup {
  const params = { id: list.id, userId: member.userId }
  const name = member.username ?? ''
  const otherRole = member.role === 'editor' ? 'viewer' : 'editor'
  return (
    <Entry
      title={isMe ? t('users.namedYou', { username: name }) : name}
      about={t(`share.role.${member.role}`)}
    >
      {list.role === 'owner' && !isMe && (
        <Action
          to={href('/lists/:id/members/:userId/role', params)}
          look="quiet"
          name="role"
          value={otherRole}
        >
          {t(`share.make.${otherRole}`)}
          <span class="sr-only">: {name}</span>
        </Action>
      )}
      {member.role !== 'owner' && (isMe || list.role === 'owner') && (
        <Action
          to={href('/lists/:id/members/:userId/remove', params)}
          look="quiet"
          aria-label={isMe ? undefined : t('share.removeMember', { username: name })}
        >
          {isMe ? t('share.leave') : t('share.remove')}
        </Action>
      )}
    </Entry>
  )
}

function Invites({ user, list, invites, link }: SharePageProps): Markup {
  return (
    <Section title={t('share.invite')} about={t('share.inviteHint')}>
      <Form action={href('/lists/:id/share', list)} class="stacked">
        <SelectField label={t('share.inviteRole')} name="role" choices={GUEST_ROLES} />
        <Button look="primary">{t('share.createLink')}</Button>
      </Form>
      <Secret label={t('share.link')} value={link}>
        {t('share.linkHint')}
      </Secret>
      <ul class="mt-4" aria-label={t('share.openInvites')}>
        {invites.map(({ id, role, expiresAt }) => (
          <Entry
            title={role === 'editor' ? t('share.editorInvite') : t('share.viewerInvite')}
            about={t('share.goodUntil', { date: dateOf(expiresAt, user) })}
          >
            <Action
              to={href('/lists/:id/invites/:inviteId/revoke', { id: list.id, inviteId: id })}
              look="quiet"
            >
              {t('actions.revoke')}
            </Action>
          </Entry>
        ))}
      </ul>
    </Section>
  )
}
