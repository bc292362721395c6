-- lua-compat53 prefers its C modules, which are Lua 5.3's own code. Hiding them leaves the pure-Lua library.
package.cpath = ""
require("compat53")
