import { defineExtensionMessaging, type GetDataType, type GetReturnType } from '@webext-core/messaging';

type Sender = chrome.runtime.MessageSender;

/** `extension`: the background or one of Quoth's own pages. `anywhere`: those, or Quoth's script in a web page. */
type AllowedSender = 'extension' | 'anywhere';

export function isAllowedSender(sender: Sender, allowed: AllowedSender): boolean {
  if (sender.id !== chrome.runtime.id) return false;
  if (allowed === 'anywhere') return true;
  // A content script always comes with its tab; the background may come without a URL.
  return sender.url === undefined ? !sender.tab : sender.url.startsWith(chrome.runtime.getURL('/'));
}

/** Typed messages between contexts. Every listener has to say whom it accepts. */
export function defineChannel<Protocol extends object>() {
  const messenger = defineExtensionMessaging<Protocol>();
  type Reply<Type extends keyof Protocol> = GetReturnType<Protocol[Type]>;
  return {
    send: messenger.sendMessage,
    listen<Type extends keyof Protocol>(
      type: Type,
      allowed: AllowedSender,
      handler: (data: GetDataType<Protocol[Type]>, sender: Sender) => Reply<Type> | Promise<Reply<Type>>,
    ): () => void {
      return messenger.onMessage(type, ({ data, sender }) => {
        if (!isAllowedSender(sender, allowed)) throw new Error(`"${String(type)}" is not accepted from this sender`);
        return handler(data, sender);
      });
    },
  };
}
