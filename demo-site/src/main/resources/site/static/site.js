ui.all('.top nav a')
  .filter((link) => link.getAttribute('href') === location.pathname)
  .forEach((link) => link.setAttribute('aria-current', 'page'));

ui.on('#inspect', 'click', () =>
  (window.usherQueue ||= []).push((usher) => usher.configure({ inspector: true })),
);
