const buildCommand = require('../support/setup');
const { buildPlayground } = require('../support/playground');

module.exports = () => {
  buildCommand();
  buildPlayground();
};
