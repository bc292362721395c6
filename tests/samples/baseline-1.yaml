format: 1
known:
  "sample/over*": "copies forwards"
