// The shop's own behaviour: a search and a cart.
(() => {
  const search = /** @type {HTMLInputElement} */ (document.getElementById('search'));
  const cart = /** @type {HTMLElement} */ (document.getElementById('cart'));
  const products = Array.from(document.querySelectorAll('li'));

  search.addEventListener('input', () => {
    const wanted = search.value.trim().toLowerCase();
    const found = products.filter((product) => product.textContent.toLowerCase().includes(wanted));
    products.forEach((product) => (product.hidden = found.length > 0 && !found.includes(product)));
  });

  document.querySelectorAll('button').forEach((button) =>
    button.addEventListener('click', () => {
      cart.textContent = String(Number(cart.textContent) + 1);
    }),
  );
})();
