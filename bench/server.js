import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { gzipSync } from 'node:zlib';

/** @type {Record<string, string>} */
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.png': 'image/png', '.json': 'application/json' };

/** @param {string} path from this folder */
export const read = (path) => readFileSync(new URL(path, import.meta.url));

/** A loopback origin that serves fixed files, text compressed and nothing cacheable. */
export class Origin {
  /** @type {Map<string, {type: string, body: Buffer, packed: boolean}>} */
  #files = new Map();

  #server = createServer((request, response) => {
    const file = this.#files.get((request.url ?? '').split('?')[0]);
    if (!file) {
      response.writeHead(404).end();
      return;
    }
    response.writeHead(200, {
      'content-type': file.type,
      'content-length': file.body.length,
      'cache-control': 'no-store',
      ...(file.packed && { 'content-encoding': 'gzip' }),
    });
    response.end(file.body);
  });

  url = '';

  static async start() {
    const origin = new Origin();
    await once(origin.#server.listen(0, '127.0.0.1'), 'listening');
    const { port } = /** @type {import('node:net').AddressInfo} */ (origin.#server.address());
    origin.url = `http://127.0.0.1:${port}`;
    return origin;
  }

  /**
   * Returns the file's URL.
   *
   * @param {string} path
   * @param {string | Buffer} content
   */
  serve(path, content) {
    const type = TYPES[extname(path)] ?? 'application/octet-stream';
    const packed = type.startsWith('text/');
    this.#files.set(path, { type, packed, body: packed ? gzipSync(content, { level: 9 }) : Buffer.from(content) });
    return this.url + path;
  }

  close() {
    this.#server.close();
    this.#server.closeAllConnections();
  }
}
