/* exported openGallery */

/**
 * Shows pictures in ordinary image elements, and how long the last one took.
 * @param {string} id
 * @param {string[]} urls
 */
function openGallery(id, urls) {
  const start = performance.now();
  let missing = urls.length;
  // By a second time, both galleries would come from the cache.
  ui.find('#open').setAttribute('disabled', '');
  urls.forEach((url) => {
    const image = ui.add(ui.find(`#${id}`), 'img');
    image.alt = 'A stand-in picture';
    image.onload = () => {
      if (--missing === 0) ui.say(`#${id}-time`, ui.time(performance.now() - start));
    };
    image.onerror = () => ui.say(`#${id}-time`, 'failed');
    image.src = url;
  });
}

ui.on('#reset', 'click', () => location.reload());
