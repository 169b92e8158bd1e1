/* exported ui */

/** The few DOM chores that all pages share, so that their own scripts show little but Usher. */
const ui = {
  /** The origin of the stand-in vendors. */
  vendor: document.querySelector('meta[name=vendor]')?.getAttribute('content') ?? '',

  /** Returns a folder of the vendors' that neither they nor any cache have seen. */
  freshFolder: () => `${ui.vendor}/${Math.random().toString(36).slice(2, 8)}`,

  /**
   * @param {string} selector
   * @param {ParentNode} [root]
   */
  find(selector, root) {
    const element = (root ?? document).querySelector(selector);
    if (!element) throw new Error(`Nothing matches ${selector}`);
    return /** @type {HTMLElement} */ (element);
  },

  /** @param {string} selector */
  all: (selector) => /** @type {HTMLElement[]} */ (Array.from(document.querySelectorAll(selector))),

  /** @param {string} selector an input or a select */
  field: (selector) => /** @type {HTMLInputElement} */ (ui.find(selector)),

  /**
   * @param {string} selector
   * @param {string} type
   * @param {(element: HTMLElement) => unknown} listener
   */
  on(selector, type, listener) {
    ui.all(selector).forEach((element) =>
      element.addEventListener(type, (event) => {
        if (type === 'submit') event.preventDefault();
        listener(element);
      }),
    );
  },

  /**
   * Sets an element's text. Unchanged text is left alone, or a screen reader would repeat it.
   * @param {string | HTMLElement} target
   * @param {string | number} text
   */
  say(target, text) {
    const element = typeof target === 'string' ? ui.find(target) : target;
    if (element.textContent !== String(text)) element.textContent = String(text);
  },

  /**
   * @template {keyof HTMLElementTagNameMap} T
   * @param {Element} parent
   * @param {T} tag
   * @param {string} [className]
   * @param {string} [text]
   */
  add(parent, tag, className, text) {
    const element = parent.appendChild(document.createElement(tag));
    if (className) element.className = className;
    if (text) element.textContent = text;
    return element;
  },

  /**
   * Draws a span on a track.
   * @param {Element} track
   * @param {string} state gives the colour
   * @param {number} from a share of the track, as is `to`
   * @param {number} to
   */
  span(track, state, from, to) {
    const span = ui.add(track, 'i');
    span.dataset.state = state;
    span.style.left = `${from * 100}%`;
    span.style.width = `${Math.max(0, to - from) * 100}%`;
    return span;
  },

  /** @param {number} ms */
  time: (ms) => (ms < 999.5 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(2)} s`),

  /**
   * Empties a list of jobs; only later jobs will appear in it.
   * @param {string} selector
   */
  clearJobs(selector) {
    ui.find(selector).dataset.since = String(Math.floor(performance.now()));
  },

  /**
   * Takes the rejection of a job whose row shows its error already. Any other error is a bug.
   * @param {Error} error
   */
  shownInList(error) {
    if (error.name !== 'UsherError') throw error;
  },
};
