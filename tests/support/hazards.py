import json

HZ = "local t = {} t[1], t[3] = 1, 3 assert(#t == 1)\n"


def places(done, key="hazards"):
    return [(each["file"], each["line"], each["freedom"]) for each in done.json[key]]


def reasons(done):
    return {each["file"]: each["reason"] for each in json.loads(done.stdout)["unexamined"]}
