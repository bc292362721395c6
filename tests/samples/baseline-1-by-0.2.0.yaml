# Known failures for luaconform: a case id or a quoted glob, then an optional reason.
format: 1
known:

  ## where there is a field n, table.pack gives a wrong result: table.pack() gives {}, not {n = 0}
  coroutine/pack-and-unpack:
  large/pack:
  pack/earlier-result-kept:
  pack/empty-call:
  pack/false:
  pack/last-call-expands:
  pack/many-with-holes:
  pack/many/255:
  pack/many/256:
  pack/many/50:
  pack/many/51:
  pack/many/900:
  pack/n-is-a-field:
  pack/n-is-integer:
  pack/n-not-updated:
  pack/n-of-argument-ignored:
  pack/nils/all:
  pack/nils/inner:
  pack/nils/leading:
  pack/nils/only:
  pack/nils/trailing:
  pack/no-arguments:
  pack/number-kinds:
  pack/one-table:
  pack/round-trip:
  pack/values:
  pack/varargs:
