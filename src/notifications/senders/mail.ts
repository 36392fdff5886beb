import type { Language } from '@/i18n/language'
import { msg } from '@/i18n/message'
import { languageFor } from '@/languages'
import type { Channel, Destination } from '@/model/channel'
import { Invalid } from '@/model/errors'
import { newId } from '@/model/ids'
import { isMailAddress } from '@/model/smtp'
import { linkToken, type Purpose } from '../mail/links'
import { sendMail } from '../mail/transport'
import type { Outcome, Sender, SenderContext } from './sender'

type Mail = Extract<Destination, { kind: 'mail' }>

export const mail: Sender<Mail> = {
  async check({ address }, { config }) {
    if (!config.mail) throw new Invalid({ address: msg('mail.notSetUp') })
    if (!isMailAddress(address)) throw new Invalid({ address: msg('mail.badAddress') })
  },

  // It may reach a stranger, so it holds no user's words.
  async askToConfirm(channel, language, context) {
    const subject = language.format(msg('mail.ask.subject'))
    const paragraphs = [language.format(msg('mail.ask.body')), await linkTo('confirm', channel, context)]
    const outcome = await write(channel, { id: newId(), language, subject, paragraphs }, context)
    if (outcome.status === 'delivered') return { ...outcome, result: msg('mail.results.asked') }
    // Not `gone`: a channel that is off can be switched on, and nobody has confirmed this one.
    return { status: 'failed', result: msg('mail.results.notAsked', { reason: outcome.result }) }
  },

  send({ id, channel, origin }, { language, title, body, path }, context) {
    return write(
      channel,
      { id, language: languageFor(language), subject: title, paragraphs: [title, body, origin + path] },
      context,
    )
  },
}

interface Letter {
  id: string
  language: Language
  subject: string
  paragraphs: string[]
}

/** Plain text only, so that nothing a user wrote can be markup. */
async function write(
  channel: Channel<Mail>,
  { id, language, subject, paragraphs }: Letter,
  context: SenderContext,
): Promise<Outcome> {
  const stop = await linkTo('stop', channel, context)
  const footer = `-- \n${language.format(msg('mail.footer'))}\n${stop}`
  const message = {
    to: { name: '', address: channel.destination.address },
    // A mail program would decode a title that looks like an encoded word.
    subject: subject.replace(/\s+/g, ' ').replaceAll('=?', '= ?'),
    text: [...paragraphs.filter(Boolean), footer].join('\n\n'),
    textEncoding: 'quoted-printable' as const,
    messageId: `<${id}@${context.config.mail?.from.address.split('@')[1]}>`,
    headers: {
      'Auto-Submitted': 'auto-generated',
      'Content-Language': language.tag,
      'List-Unsubscribe': { prepared: true, value: `<${stop}>` },
      'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click',
    },
  }
  return sendMail(message, context)
}

async function linkTo(
  purpose: Purpose,
  { id, origin }: Channel,
  { config, db }: SenderContext,
): Promise<string> {
  return `${config.publicUrl ?? origin}/mail/${purpose}/${await linkToken(db, purpose, id)}`
}
