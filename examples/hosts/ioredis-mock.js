// As in Redis, the script returns its output.
const { readFileSync } = require("node:fs");
const Redis = require("ioredis-mock");

new Redis().eval(readFileSync(process.argv[2], "utf8"), 0).then((output) => console.log(output ?? ""));
