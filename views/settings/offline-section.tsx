import type { Markup } from '../markup'
import { Section } from '../parts/heading'

/** The script says on `<html>` whether the browser took the worker, and the stylesheet picks the sentence. */
export function OfflineSection({ secure }: { secure: boolean }): Markup {
  return (
    <Section title="Offline">
      {secure ? (
        <div class="text-sm">
          <p class="with-worker">
            Offline use is on. This device keeps your open todos, so you can read and change them with no
            connection. To put Tickbox on your home screen, choose Install or Add to Home Screen in your
            browser’s menu.
          </p>
          <p class="without-worker">
            Offline use is off, because it needs JavaScript and a browser window that allows service workers.
          </p>
        </div>
      ) : (
        <p class="text-sm">
          Offline use is off, because browsers allow it only over HTTPS or on localhost, and this address is
          plain HTTP. Everything else works as usual.
        </p>
      )}
    </Section>
  )
}
