// Through the API, because wasmoon's own command ignores its file when there is no terminal.
const { readFileSync } = require("node:fs");
const { LuaFactory } = require("wasmoon");

new LuaFactory().createEngine().then((lua) => lua.doStringSync(readFileSync(process.argv[2], "utf8")));
