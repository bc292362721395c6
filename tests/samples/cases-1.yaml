format: 1
define:
  list: &list "{1, 2, 3}"
clauses:
  - {id: sample.overlap, says: ranges may overlap, lua: 5.3+, basis: manual, sections: {5.4: 6.6}, anchor: pdf-table.move}
cases:
  - id: sample/overlap
    title: An overlapping move keeps every value
    clause: sample.overlap
    topics: [overlap]
    needs: [integers]
    myth: A move is a forward loop.
    given: {t: *list}
    steps: t[4] = 4
    run: table.move(t, 1, 3, 2)
    expect: {returns: t, after: {t: "{1, 1, 2, 3}"}}
  - id: sample/hole
    basis: reference
    run: "#{1, nil, 3} ~= 2"
  - id: sample/empty
    lua: [5.2+, jit]
    matrix:
      range: {zero: {last: "0"}}
    run: table.concat({1}, "", 1, ${range.last})
    expect:
      - {lua: 5.4, returns: '""'}
      - {error: false}
