name: luaconform
description: Holds a Lua implementation's tables against real Lua, or finds the lines of a Lua project that work by luck.

inputs:
  target:
    description: What to check, such as cmd:./mylua.
    default: ""
  hazards:
    description: In place of a target, the test command to search for hazards, such as busted.
    default: ""
  lua:
    description: The version to judge it as, in quotes. By default, the one in its _VERSION.
    default: ""
  baseline:
    description: The file of known failures or hazards.
    default: ""
  args:
    description: More options of `luaconform check` or `luaconform hazards`. They are split as a shell would, and not expanded.
    default: ""
  working-directory:
    description: The folder to run in.
    default: .
  python:
    description: The Python to install luaconform with, 3.11 or later.
    default: python3

runs:
  using: composite
  steps:
    - shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        LUACONFORM_SOURCE: ${{ github.action_path }}
        LUACONFORM_PYTHON: ${{ inputs.python }}
        LUACONFORM_TARGET: ${{ inputs.target }}
        LUACONFORM_HAZARDS: ${{ inputs.hazards }}
        LUACONFORM_LUA: ${{ inputs.lua }}
        LUACONFORM_BASELINE: ${{ inputs.baseline }}
        LUACONFORM_ARGS: ${{ inputs.args }}
      # -I and -P keep the checkout's own modules out. Status 1 is left for a gate that does not hold.
      run: |
        venv=$(mktemp -d "$RUNNER_TEMP/luaconform.XXXXXX") || exit 2
        "$LUACONFORM_PYTHON" -I -m venv "$venv" || exit 2
        "$venv/bin/python" -I -m pip install --quiet --disable-pip-version-check "$LUACONFORM_SOURCE" || exit 2
        exec "$venv/bin/python" -P -m luaconform.action
