// Stands for a vendor's chart library.
Object.assign(window, {
  /** @param {string} values numbers from 1 to 8, with spaces between them */
  sparkline: (values) =>
    values
      .split(' ')
      .map((value) => String.fromCharCode(0x2580 + Number(value)))
      .join(''),
});
