// The specs that start the real command must meet the source as it is now.
const { execFileSync } = require('node:child_process');

module.exports = () => {
  for (const script of ['../../scripts/grammars', '../../scripts/bundle']) {
    execFileSync(process.execPath, [require.resolve(script)], { stdio: 'inherit' });
  }
};
