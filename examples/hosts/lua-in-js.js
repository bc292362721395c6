const { readFileSync } = require("node:fs");
const { createEnv } = require("lua-in-js");

createEnv().parse(readFileSync(process.argv[2], "utf8")).exec();
