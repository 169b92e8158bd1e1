/* exported readings */

/**
 * Turns a shop's measurements into the three bars. What was not measured never becomes a number.
 * @type {Record<string, (found: Measurements) => Reading>}
 */
const readings = {
  lcp(found) {
    if (!found.supported.includes('largest-contentful-paint')) {
      return { text: 'this browser cannot tell' };
    }
    if (found.wasHidden) return { text: 'the tab was hidden' };
    if (found.lcp) return { value: found.lcp, text: ui.time(found.lcp) };
    if (found.heroPainted) {
      return {
        value: found.heroPainted,
        text: ui.time(found.heroPainted),
        remark: 'Input or scrolling ended LCP early, so this is the picture’s paint by Element Timing.',
      };
    }
    return { text: found.finished ? 'cut short, or out of view' : 'measuring…' };
  },

  input(found) {
    if (!found.supported.includes('event')) return { text: 'this browser cannot tell' };
    if (found.inputs === 0) return { text: found.finished ? 'no input was made' : 'no input yet' };
    const count = found.inputs === 1 ? '1 input' : `${found.inputs} inputs`;
    return found.slowestInput
      ? { value: found.slowestInput, text: `${ui.time(found.slowestInput)} (${count})` }
      : { value: 16, text: `under 16 ms (${count})` };
  },

  vendors(found) {
    if (found.wasHidden) return { text: 'the tab was hidden' };
    if (found.allRan) return { value: found.allRan, text: ui.time(found.allRan) };
    const count = Object.keys(found.ran).length;
    return { text: found.finished ? `only ${count} ran` : `${count} so far…` };
  },
};
