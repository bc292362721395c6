name: luaconform
description: Holds a Lua implementation's tables against real Lua, or finds the lines of a Lua project that work by luck or break on another version.

inputs:
  target:
    description: What to check, such as cmd:./mylua.
    default: ""
  hazards:
    description: In place of a target, the test command to search for hazards, such as busted.
    default: ""
  port:
    description: In place of a target, the arguments of `luaconform port`, such as --from 5.1 --to 5.4 src -- busted.
    default: ""
  lua:
    description: The version to judge it as, in quotes. By default, the one in its _VERSION.
    default: ""
  baseline:
    description: The file of known failures, hazards or findings.
    default: ""
  args:
    description: More options of the command. They are split as a shell would, and not expanded.
    default: ""
  working-directory:
    description: The folder to run in.
    default: .
  python:
    description: The Python to install luaconform with, 3.11 or later. By default, the first such on the runner.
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
        LUACONFORM_PORT: ${{ inputs.port }}
        LUACONFORM_LUA: ${{ inputs.lua }}
        LUACONFORM_BASELINE: ${{ inputs.baseline }}
        LUACONFORM_ARGS: ${{ inputs.args }}
      # -I and -P keep the checkout's own modules out. Status 1 is left for a gate that does not hold.
      run: |
        venv=$(mktemp -d "$RUNNER_TEMP/luaconform.XXXXXX") || exit 2
        pythons=("$LUACONFORM_PYTHON")
        if [ "$LUACONFORM_PYTHON" = python3 ]; then
          # Ubuntu 22.04's own is 3.10, and its runners keep later ones in the tool cache.
          pythons+=(python3.{14..11} "${RUNNER_TOOL_CACHE-}"/Python/3.*/*/bin/python3)
        fi
        for python in "${pythons[@]}" ""; do
          [ -n "$python" ] || { echo "luaconform needs Python 3.11 or later. Add a step with actions/setup-python." >&2; exit 2; }
          "$python" -I -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null && break
        done
        "$python" -I -m venv "$venv" || exit 2
        "$venv/bin/python" -I -m pip install --quiet --disable-pip-version-check "$LUACONFORM_SOURCE" || exit 2
        exec "$venv/bin/python" -P -m luaconform.action
