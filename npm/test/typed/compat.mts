import loader from 'usher-loader/compat/async-script-loader';
import queues, { BufferQueue } from 'usher-loader/compat/bufferqueue';
import { IdleRequest } from 'usher-loader/compat/idle-request';
import { loadResources, type LoadResourcesOptions } from 'usher-loader/compat/idle-resource-loader';
import RateLimiter from 'usher-loader/compat/limitme';
import { cancelNetworkCallback, networkIdleCallback } from 'usher-loader/compat/network-idle-callback.mjs';
import * as smart from 'usher-loader/compat/smart-load-manager';

loader([{ type: 'script', url: '/a.js', options: { async: false } }], () => false, () => {});
// @ts-expect-error No such type.
loader([{ type: 'font', url: '/a.ttf' }], () => false, () => {});

const queue = new queues.BufferQueue({ concurentDownloads: 2, httpSettings: { cache: 'no-store' } });
exactly<BufferQueue>()(new bufferqueue.BufferQueue());
queue.on('success', (url, buffer) => exactly<ArrayBuffer>()(buffer));
// @ts-expect-error A file needs a priority.
queue.add('/a.bin');

exactly<PromiseSettledResult<Response>[]>()(await IdleRequest([() => fetch('/')]));
// @ts-expect-error A task is a function.
IdleRequest([fetch('/')]);

const options: LoadResourcesOptions = { strategy: 'idle', onError: (url, error) => error.message + url };
loadResources(['/a.png'], options);
// @ts-expect-error No such strategy.
loadResources('/a.png', { strategy: 'lazy' });

const limiter = new RateLimiter(100);
exactly<number>()(await limiter.enqueue(RateLimiter.priority.HIGH));
limiter.rateLimit = 50;
RateLimiter.Promise = Promise;
// @ts-expect-error With a callback there is no promise.
limiter.enqueue(() => {}).then(() => {});

cancelNetworkCallback(networkIdleCallback(({ didTimeout }) => exactly<boolean>()(didTimeout), { timeout: 1 }));
// @ts-expect-error An id is a number.
cancelNetworkCallback('1');

class Chat extends smart.SmartService {
  protected static override _config: smart.SmartServiceOptions = { name: 'Chat', url: '/chat.js' };

  protected override _onLoadScript() {
    super._onLoadScript();
    this._debug(this._config.name);
  }
}
const chat = Chat.create({ name: 'Second', attrs: { async: true } });
exactly<Chat>()(chat);
Chat.config({ debug: true }).url?.trim();
smart.SmartLoad.queue(Chat, smart.SmartLoad.onComplete());
smart.SmartLoad.queue(chat, () =>
  smart.asyncSeries([Chat.load, smart.waitAny([smart.waitTimeout(5), smart.waitIdle({ timeout: 5 })])]),
);
// @ts-expect-error A hook is not public.
chat._loadTask();
// @ts-expect-error No such relation.
Chat.setupEarlyHints([{ rel: 'stylesheet', href: '/a.css' }]);
