// require() gives the class itself, as the original package does.
module.exports = require('./limitme.mjs').default;
