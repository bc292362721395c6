const { readFileSync } = require("node:fs");
const { Lua } = require("lua.vm.js");

new Lua.State().execute(readFileSync(process.argv[2], "utf8"));
