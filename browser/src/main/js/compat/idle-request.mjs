/** @import * as Declared from './idle-request.mjs' */
import usher from '../usher.mjs';

// Made on import, so that the page's requests are counted from then on. A server's fetch is left alone.
const lane = usher.lane('idle-request', {
  concurrency: 5,
  shareWithPage: typeof document !== 'undefined',
}).name;

/** @type {typeof Declared.IdleRequest} */
export function IdleRequest(tasks, callback) {
  return Promise.allSettled(
    tasks.map((task, index) => {
      const outcome = usher.run(() => task(), { lane });
      /** @param {unknown} valueOrError */
      const tell = (valueOrError) => callback?.(valueOrError, index);
      outcome.then(tell, tell);
      return outcome;
    }),
  );
}
