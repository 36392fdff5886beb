import { href } from '@/http/routing/href'
import type { Invite } from '@/model/account'
import type { List, Member, Role } from '@/model/list'
import type { User } from '@/model/user'
import type { Markup } from '../markup'
import { Entry } from '../parts/entry'
import { Action, Button, type Choices, Form, SelectField } from '../parts/form'
import { Heading, Section } from '../parts/heading'
import { Icon } from '../parts/icon'
import { dateOf } from '../parts/instant'
import { Secret } from '../parts/secret'
import { listHref } from '../todos/view-href'
import { say } from '../translate'

interface SharePageProps {
  user: User
  list: List
  members: Member[]
  invites: Invite[]
  /** The invite that was just made. */
  link?: string
}

const ROLE_NAMES: Record<Role, string> = { owner: 'Owner', editor: 'Editor', viewer: 'Viewer' }
const GUEST_ROLES: Choices = [
  ['editor', 'Editor: can change todos'],
  ['viewer', 'Viewer: can only look'],
]

export function SharePage(props: SharePageProps): Markup {
  const { user, list, members } = props
  const back = { href: listHref(list), label: list.name }
  if (user.username === null) {
    return (
      <>
        <Heading title="Share" back={back} />
        <p class="mb-4">
          To share a list, first give yourself a username and password. Your todos stay as they are.
        </p>
        <a href={href('/setup')} class="btn btn-primary" hx-boost="false">
          Set up an account
        </a>
      </>
    )
  }
  return (
    <>
      <Heading title={list.role === 'owner' ? 'Share' : 'People'} back={back}>
        {members.length > 1 && (
          <a href={href('/lists/:id/scoreboard', list)} class="btn btn-ghost">
            <Icon name="trophy" />
            Scoreboard
          </a>
        )}
      </Heading>
      <ul aria-label="Members">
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
  const otherRole = member.role === 'editor' ? 'viewer' : 'editor'
  return (
    <Entry title={isMe ? `${member.username} (you)` : member.username} about={ROLE_NAMES[member.role]}>
      {list.role === 'owner' && !isMe && (
        <Action
          to={href('/lists/:id/members/:userId/role', params)}
          look="quiet"
          name="role"
          value={otherRole}
        >
          Make {otherRole}
          <span class="sr-only">: {member.username}</span>
        </Action>
      )}
      {member.role !== 'owner' && (isMe || list.role === 'owner') && (
        <Action
          to={href('/lists/:id/members/:userId/remove', params)}
          look="quiet"
          aria-label={isMe ? undefined : `Remove ${member.username}`}
        >
          {isMe ? 'Leave list' : 'Remove'}
        </Action>
      )}
    </Entry>
  )
}

function Invites({ user, list, invites, link }: SharePageProps): Markup {
  return (
    <Section
      title="Invite someone"
      about="Each link works once, for a week. Someone with no account can make one from it."
    >
      <Form action={href('/lists/:id/share', list)} class="stacked">
        <SelectField label="Role" name="role" choices={GUEST_ROLES} />
        <Button look="primary">Create invite link</Button>
      </Form>
      <Secret label="Invite link" value={link}>
        Send this to the person. It is shown only now.
      </Secret>
      <ul class="mt-4" aria-label="Open invites">
        {invites.map(({ id, role, expiresAt }) => (
          <Entry
            title={`Invite for ${role === 'editor' ? 'an editor' : 'a viewer'}`}
            about={`Good until ${say(dateOf(expiresAt, user))}`}
          >
            <Action
              to={href('/lists/:id/invites/:inviteId/revoke', { id: list.id, inviteId: id })}
              look="quiet"
            >
              Revoke
            </Action>
          </Entry>
        ))}
      </ul>
    </Section>
  )
}
