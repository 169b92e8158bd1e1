// The class is in a classic script, for pages that use the global `bufferqueue` without modules.
import '../usher.mjs';
import './bufferqueue.js';

export const { BufferQueue } = globalThis.bufferqueue;
export default globalThis.bufferqueue;
