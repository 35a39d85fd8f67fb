module.exports = require("../support/react-resolver.cjs")(__dirname);
