(window.usherQueue ||= []).push((usher) =>
  usher.wait('load').then(() => {
    usher.wait('network-idle').then(chart.begin('idle'));

    const xhr = new XMLHttpRequest();
    xhr.open('GET', `${ui.freshFolder()}/cart.json?delay=900`);
    xhr.onloadend = chart.begin('xhr');
    xhr.send();

    // It is in no document, so the page cannot find it.
    const pixel = new Image();
    pixel.onload = pixel.onerror = chart.begin('pixel');
    pixel.src = `${ui.freshFolder()}/pixel.png?delay=2400`;
  }),
);
