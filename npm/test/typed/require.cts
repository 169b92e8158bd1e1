import RateLimiter = require('usher-loader/compat/limitme');

const limiter: RateLimiter = new RateLimiter(100);
exactly<Promise<number>>()(limiter.enqueue(RateLimiter.priorities.LOW));
// @ts-expect-error A limiter needs its interval.
new RateLimiter();
