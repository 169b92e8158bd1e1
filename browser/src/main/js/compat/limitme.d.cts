import type * as Module from './limitme.mjs' with { 'resolution-mode': 'import' };

declare const RateLimiter: typeof Module.default;
type RateLimiter = Module.default;
export = RateLimiter;
