import('./inNode.js').then(({ report }) => report(require, process.argv.slice(2)))
